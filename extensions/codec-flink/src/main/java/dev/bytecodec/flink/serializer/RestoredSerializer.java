package dev.bytecodec.flink.serializer;

import dev.bytecodec.CodecException;
import dev.bytecodec.flink.evolution.Changes;
import dev.bytecodec.flink.evolution.StoredForm;
import dev.bytecodec.flink.key.Use;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Reads the documents that earlier versions of a type wrote.
 *
 * <p>Flink also has it carry state that the job has not asked for yet into the next savepoint.
 * RocksDB then keeps the old bytes, while the heap back end writes the values again, which can only
 * be done in the current form. The snapshot cannot know which of the two happens, so it lists both
 * forms, and a frame in any form but the first is marked with that form's index.
 */
final class RestoredSerializer<T> extends FreshSerializer<T> {
  private static final long serialVersionUID = 1L;
  private static final Logger LOG = LoggerFactory.getLogger(RestoredSerializer.class);

  private final PortableCodec<T> codec;
  private final CodecSerializer<T> current;

  /** The stored forms, and last the current one. */
  private final List<byte[]> forms;

  private transient volatile @Nullable List<Reader<T>> readers;

  /** Decodes one form, unless there are changes that prevent it. */
  private record Reader<T>(List<String> unreadable, Function<byte[], T> decoder) {}

  RestoredSerializer(PortableCodec<T> codec, List<byte[]> stored) {
    this.codec = codec;
    this.current = new CodecSerializer<>(codec);
    this.forms = new ArrayList<>(stored);
    if (!Arrays.equals(stored.get(stored.size() - 1), codec.formBytes())) {
      forms.add(codec.formBytes());
    }
  }

  @Override
  public TypeSerializer<T> duplicate() {
    return this;
  }

  @Override
  public @Nullable T copy(@Nullable T from) {
    return current.copy(from);
  }

  @Override
  public void serialize(@Nullable T value, DataOutputView target) throws IOException {
    Frames.writeForm(forms.size() - 1, target);
    current.serialize(value, target);
  }

  @Override
  public @Nullable T deserialize(DataInputView source) throws IOException {
    int first = source.readInt();
    int form = Frames.formOf(first);
    byte[] document = form == 0 ? Frames.read(first, source) : Frames.read(source);
    Reader<T> reader = readers().get(form);
    if (!reader.unreadable().isEmpty()) {
      throw new IOException(CodecSnapshot.unreadable(codec, reader.unreadable()));
    }
    try {
      return document == null ? null : reader.decoder().apply(document);
    } catch (CodecException e) {
      throw new IOException("Cannot migrate a " + codec + ": " + e.getMessage(), e);
    }
  }

  private List<Reader<T>> readers() {
    List<Reader<T>> made = readers;
    if (made == null) {
      made = forms.stream().map(StoredForm::fromBytes).map(this::reader).toList();
      readers = made;
    }
    return made;
  }

  private Reader<T> reader(StoredForm form) {
    Changes changes = Changes.between(form, codec.form(), codec.get());
    if (!changes.unreadable().isEmpty()) {
      return new Reader<>(changes.unreadable(), codec.get()::decode);
    }
    if (!changes.dropped().isEmpty()) {
      LOG.warn(CodecSnapshot.listing("Migrating " + codec + " drops data", changes.dropped()));
    }
    return new Reader<>(List.of(), form.decoder(codec.get()));
  }

  @Override
  public void copy(DataInputView source, DataOutputView target) throws IOException {
    int first = source.readInt();
    int form = Frames.formOf(first);
    Frames.writeForm(form, target);
    Frames.write(form == 0 ? Frames.read(first, source) : Frames.read(source), target);
  }

  @Override
  public TypeSerializerSnapshot<T> snapshotConfiguration() {
    return new CodecSnapshot<>(codec, forms, Use.VALUE);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RestoredSerializer<?> that
        && codec.equals(that.codec)
        && Arrays.deepEquals(forms.toArray(), that.forms.toArray());
  }

  @Override
  public int hashCode() {
    return codec.hashCode();
  }

  @Override
  public String toString() {
    return "an earlier " + current;
  }
}
