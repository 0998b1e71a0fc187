/** Names of fields and constants, prepared so that JSON compares and writes them by the word. */
@NullMarked
package dev.bytecodec.json.name;

import org.jspecify.annotations.NullMarked;
