/** The writer. */
@NullMarked
package dev.bytecodec.avro.write;

import org.jspecify.annotations.NullMarked;
