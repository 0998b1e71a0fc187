package dev.bytecodec.engine;

import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.Format;

/**
 * What a registry's generated code depends on.
 *
 * @param format the wire format
 * @param literalFormat the format in which defaults are spelled
 * @param literalBounds the limits for reading those defaults
 * @param nullableByDefault whether every reference may be null
 */
public record Settings(
    Format format, Format literalFormat, Bounds literalBounds, boolean nullableByDefault) {}
