package dev.bytecodec.examples.kafka;

import java.time.Instant;
import java.util.Optional;

/** The value of a record in the topic of orders. */
public record Order(long id, String sku, int quantity, Instant placed, Optional<String> note) {}
