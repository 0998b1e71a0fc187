package dev.bytecodec.avro.layout;

import dev.bytecodec.spi.Name;

/** A name that generated code uses. Its text is interned, to be compared by identity. */
public record AvroKey(String text) implements Name {}
