/** Between layouts and Apache Avro's schemas, in both directions. */
@NullMarked
package dev.bytecodec.avro.schema;

import org.jspecify.annotations.NullMarked;
