/**
 * The ways to extend ByteCodec.
 *
 * <ul>
 *   <li>An {@link dev.bytecodec.spi.Adapter} reads and writes one type by hand, through a {@link
 *       dev.bytecodec.spi.Decoder} and an {@link dev.bytecodec.spi.Encoder}.
 *   <li>A {@link dev.bytecodec.spi.Dialect} binds classes by the annotations and conventions of
 *       another library.
 *   <li>A {@link dev.bytecodec.spi.ConstraintFactory} turns a validation library's annotations into
 *       checks.
 *   <li>A {@link dev.bytecodec.spi.Format} gives the {@link dev.bytecodec.spi.WireReader} and
 *       {@link dev.bytecodec.spi.WireWriter} that generated code calls. The generator knows formats
 *       through these alone.
 * </ul>
 *
 * <h2>What later releases may change</h2>
 *
 * <ul>
 *   <li>Only this library implements or extends {@code Decoder}, {@code Encoder} with its {@code
 *       Entries} and {@code Elements}, the three {@code Access} interfaces, {@code Bounds}, {@code
 *       TypeToken}, {@code TextForm}, {@code Declaration} and {@code DeclaredField}. They may gain
 *       any method.
 *   <li>{@code WireReader}, {@code WireWriter} and {@code Format} may gain methods that are not
 *       abstract.
 *   <li>{@code ValueKind} and {@code ReadFailure.Reason} may gain constants.
 *   <li>Generated code may stop calling any method that is only a guess, such as {@code
 *       peekKeyHint}, {@code nextKeyHint}, {@code hintedKeyIs}, {@code skipUnknownEntry} and {@code
 *       Name.hint}. A reader must not depend on such a call.
 * </ul>
 */
@NullMarked
package dev.bytecodec.spi;

import org.jspecify.annotations.NullMarked;
