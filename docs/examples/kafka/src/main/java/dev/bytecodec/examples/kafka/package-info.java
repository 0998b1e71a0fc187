/** A Kafka consumer with a dead-letter topic. */
@NullMarked
package dev.bytecodec.examples.kafka;

import org.jspecify.annotations.NullMarked;
