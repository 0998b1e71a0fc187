/** Avro: bare records, single objects, Kafka's framing and container files. */
@NullMarked
package dev.bytecodec.avro;

import org.jspecify.annotations.NullMarked;
