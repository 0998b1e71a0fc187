/** The reader. */
@NullMarked
package dev.bytecodec.avro.read;

import org.jspecify.annotations.NullMarked;
