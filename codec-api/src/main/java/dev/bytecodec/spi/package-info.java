/**
 * The ways to extend ByteCodec.
 *
 * <ul>
 *   <li>An {@link dev.bytecodec.spi.Adapter} reads and writes one type by hand, through a {@link
 *       dev.bytecodec.spi.Decoder} and an {@link dev.bytecodec.spi.Encoder}.
 *   <li>A {@link dev.bytecodec.spi.ConstraintFactory} turns a validation library's annotations into
 *       checks.
 *   <li>A {@link dev.bytecodec.spi.Format} gives the {@link dev.bytecodec.spi.WireReader} and
 *       {@link dev.bytecodec.spi.WireWriter} that generated code calls. The generator knows formats
 *       through these alone.
 * </ul>
 *
 * <p>Only this library implements {@code Decoder}, {@code Encoder}, the three {@code Access}
 * interfaces and {@code Bounds}, so later releases may add methods to them. They may also add
 * constants to {@code ValueKind} and {@code ReadFailure.Reason}.
 */
@NullMarked
package dev.bytecodec.spi;

import org.jspecify.annotations.NullMarked;
