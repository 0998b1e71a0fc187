/**
 * For formats that are read in place from bytes.
 *
 * <p>If each value starts with a byte for its type and size, as in CBOR and MessagePack, extend
 * {@link dev.bytecodec.kit.binary.BinaryFormat}, {@link dev.bytecodec.kit.binary.BinaryReader} and
 * {@link dev.bytecodec.kit.binary.BinaryWriter}. For any other layout, such as Avro's, {@link
 * dev.bytecodec.kit.binary.BufferReader} and {@link dev.bytecodec.kit.binary.BufferWriter} give
 * pooled memory and UTF-8, and leave the structure to the format.
 */
@NullMarked
package dev.bytecodec.kit.binary;

import org.jspecify.annotations.NullMarked;
