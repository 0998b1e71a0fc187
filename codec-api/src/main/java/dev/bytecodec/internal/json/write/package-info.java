/** Writes JSON as UTF-8 into pooled memory. */
@NullMarked
package dev.bytecodec.internal.json.write;

import org.jspecify.annotations.NullMarked;
