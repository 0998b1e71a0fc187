/**
 * What a format implements. The generator knows formats through these types alone: it emits calls
 * to a format's {@link dev.bytecodec.spi.WireReader} and {@link dev.bytecodec.spi.WireWriter}.
 */
@NullMarked
package dev.bytecodec.spi;

import org.jspecify.annotations.NullMarked;
