/** A broker for the example and for tests. */
@NullMarked
package dev.bytecodec.examples.kafka.broker;

import org.jspecify.annotations.NullMarked;
