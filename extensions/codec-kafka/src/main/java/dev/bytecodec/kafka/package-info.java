/**
 * Serializers and deserializers for Kafka, made from a codec or from a client's properties.
 *
 * <p>One that Kafka makes by its class name reads these properties. With {@code key} in place of
 * {@code value}, they apply to keys.
 *
 * <ul>
 *   <li>{@code bytecodec.value.type}: a type name such as {@code java.util.List<com.acme.Order>}, a
 *       {@code Type} or a {@code TypeRef}. Without it, {@code spring.json.value.default.type} or
 *       {@code json.value.type} is used.
 *   <li>{@code bytecodec.value.format}: {@code json} (the default), {@code json-lenient}, {@code
 *       cbor}, {@code msgpack}, {@code avro}, {@code form}, {@code xml}, {@code yaml} or {@code
 *       toml}.
 *   <li>{@code bytecodec.value.registry}, in place of a format: a {@code CodecRegistry}, or the
 *       class or name of a public {@code Supplier<CodecRegistry>} with a public constructor without
 *       parameters. The registry is kept for as long as the class.
 *   <li>{@code bytecodec.format} or {@code bytecodec.registry}: for a side that has neither.
 * </ul>
 *
 * <p>Headers are neither read nor written, so a record never chooses a class.
 */
@NullMarked
package dev.bytecodec.kafka;

import org.jspecify.annotations.NullMarked;
