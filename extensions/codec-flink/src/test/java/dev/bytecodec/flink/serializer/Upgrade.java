package dev.bytecodec.flink.serializer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bytecodec.flink.Formats;
import dev.bytecodec.flink.key.Use;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.flink.api.common.typeutils.TypeSerializerSchemaCompatibility;
import org.apache.flink.core.memory.DataInputDeserializer;
import org.apache.flink.core.memory.DataOutputSerializer;

/**
 * A stored value whose class has been edited. One class stands for each version, and the snapshot
 * of the first is given the name of the second.
 */
final class Upgrade<A, B> {
  private final A value;
  private final Class<A> from;
  private final Class<B> to;
  private List<? extends Class<?>> registries = Formats.ALL;
  private Class<?> editedRegistry;

  private Upgrade(A value, Class<A> from, Class<B> to) {
    this.value = value;
    this.from = from;
    this.to = to;
  }

  @SuppressWarnings("unchecked") // A value has its own class.
  static <A, B> Upgrade<A, B> of(A value, Class<B> to) {
    return new Upgrade<>(value, (Class<A>) value.getClass(), to);
  }

  /** Narrows the formats, which are otherwise all. */
  Upgrade<A, B> in(Class<?>... suppliers) {
    registries = List.of(suppliers);
    return this;
  }

  /** Has the supplier edited too. */
  Upgrade<A, B> editing(Class<?> before, Class<?> after) {
    editedRegistry = after;
    return in(before);
  }

  void staysAs(B expected) {
    for (Class<?> registry : registries) {
      assertThat(verdict(registry).isCompatibleAsIs()).as(() -> why(registry)).isTrue();
      assertThat(read(registry)).as(registry.getSimpleName()).isEqualTo(expected);
    }
  }

  void migratesTo(B expected) {
    for (Class<?> registry : registries) {
      assertThat(verdict(registry).isCompatibleAfterMigration()).as(() -> why(registry)).isTrue();
      assertThat(read(registry)).as(registry.getSimpleName()).isEqualTo(expected);
    }
  }

  void isRefused(String change) {
    for (Class<?> registry : registries) {
      assertThat(verdict(registry).isIncompatible()).as(() -> why(registry)).isTrue();
      assertThatThrownBy(() -> read(registry)).hasMessageContaining(change);
    }
  }

  private String why(Class<?> registry) {
    try {
      return registry.getSimpleName() + " gives " + read(registry);
    } catch (UncheckedIOException e) {
      return e.getMessage();
    }
  }

  private PortableCodec<A> before(Class<?> registry) {
    return new PortableCodec<>(TypeName.of(from), registry);
  }

  private PortableCodec<B> after(Class<?> registry) {
    return new PortableCodec<>(TypeName.of(to), editedRegistry == null ? registry : editedRegistry);
  }

  private CodecSnapshot<B> stored(Class<?> registry) {
    return new CodecSnapshot<>(after(registry), List.of(before(registry).formBytes()), Use.VALUE);
  }

  private TypeSerializerSchemaCompatibility<B> verdict(Class<?> registry) {
    return new CodecSerializer<>(after(registry))
        .snapshotConfiguration()
        .resolveSchemaCompatibility(stored(registry));
  }

  private B read(Class<?> registry) {
    try {
      DataOutputSerializer out = new DataOutputSerializer(64);
      new CodecSerializer<>(before(registry)).serialize(value, out);
      return stored(registry)
          .restoreSerializer()
          .deserialize(new DataInputDeserializer(out.getCopyOfBuffer()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
