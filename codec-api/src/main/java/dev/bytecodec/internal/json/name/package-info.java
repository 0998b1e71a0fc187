/** Names of fields and constants, prepared so that JSON compares and writes them by the word. */
@NullMarked
package dev.bytecodec.internal.json.name;

import org.jspecify.annotations.NullMarked;
