/**
 * The shape of a codec's documents as data, for tools that write schemas, forms or documentation.
 * It is the same in every format.
 *
 * <p>But for {@link dev.bytecodec.schema.TypedFormat}, only this library implements these
 * interfaces, and all its instances are immutable. Later releases may add methods to them, and
 * constants to their enums.
 */
@NullMarked
package dev.bytecodec.schema;

import org.jspecify.annotations.NullMarked;
