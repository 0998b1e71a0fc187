/** Cuts JSON that arrives in chunks into values, and writes values one at a time. */
@NullMarked
package dev.bytecodec.json.stream;

import org.jspecify.annotations.NullMarked;
