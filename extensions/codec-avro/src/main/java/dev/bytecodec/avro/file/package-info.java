/** Reads container files. */
@NullMarked
package dev.bytecodec.avro.file;

import org.jspecify.annotations.NullMarked;
