package dev.bytecodec.flink.serializer;

import dev.bytecodec.flink.evolution.Changes;
import dev.bytecodec.flink.evolution.StoredForm;
import dev.bytecodec.flink.key.Callers;
import dev.bytecodec.flink.key.Use;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.TypeSerializerSchemaCompatibility;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.apache.flink.util.FlinkRuntimeException;
import org.apache.flink.util.StateMigrationException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What a savepoint keeps of a serializer. Version 1 has the names of its classes. Version 2 adds a
 * count, and a frame for each {@link StoredForm} that the state's documents have. There is more
 * than one only after a {@link RestoredSerializer} has carried the state, and none where state of
 * version 1 was carried that may have other bytes.
 */
public final class CodecSnapshot<T> implements TypeSerializerSnapshot<T> {
  private static final Logger LOG = LoggerFactory.getLogger(CodecSnapshot.class);
  private static final int VERSION = 2;

  private @Nullable PortableCodec<T> codec;
  private List<byte[]> forms = List.of();
  private Use use = Use.VALUE;

  /** Makes one for Flink to read into. */
  public CodecSnapshot() {}

  CodecSnapshot(PortableCodec<T> codec, List<byte[]> forms, Use use) {
    this.codec = codec;
    this.forms = forms;
    this.use = use;
  }

  @Override
  public int getCurrentVersion() {
    return VERSION;
  }

  @Override
  public void writeSnapshot(DataOutputView out) throws IOException {
    codec().write(out);
    out.writeInt(forms.size());
    for (byte[] form : forms) {
      Frames.write(form, out);
    }
  }

  @Override
  public void readSnapshot(int version, DataInputView in, ClassLoader loader) throws IOException {
    if (version < 1 || version > VERSION) {
      throw new IOException("The state was written by a later codec-flink, as version " + version);
    }
    codec = PortableCodec.read(in, loader);
    forms = new ArrayList<>();
    for (int left = version == 1 ? 0 : in.readInt(); left > 0; left--) {
      forms.add(Objects.requireNonNull(Frames.read(in)));
    }
  }

  @Override
  public TypeSerializer<T> restoreSerializer() {
    if (forms.isEmpty() && !codec().respellings().isEmpty()) {
      return CodecSerializer.undescribed(codec());
    }
    List<Changes> changes = changesIn(codec());
    return changes.size() <= 1 && changes.stream().allMatch(Changes::keepBytes)
        ? new CodecSerializer<>(codec())
        : new RestoredSerializer<>(codec(), forms);
  }

  /**
   * In a migration Flink reads each value with the registry that the old snapshot names, and writes
   * it with the new one. So it is the old registry, with today's classes, that has to read it.
   */
  @Override
  public TypeSerializerSchemaCompatibility<T> resolveSchemaCompatibility(
      TypeSerializerSnapshot<T> older) {
    if (!(older instanceof CodecSnapshot<T> old)) {
      return TypeSerializerSchemaCompatibility.incompatible();
    }
    if (!old.codec().type().toString().equals(codec().type().toString())) {
      return refuse(unreadable(codec(), List.of("it was written as " + old.codec().type())));
    }
    boolean sameRegistry = old.codec().toString().equals(codec().toString());
    List<String> rewritten = new ArrayList<>();
    if (!sameRegistry) {
      rewritten.add("it was written as " + old.codec());
    }
    for (Changes changes : old.changesIn(sameRegistry ? codec() : old.codec())) {
      if (!changes.unreadable().isEmpty()) {
        return refuse(unreadable(codec(), changes.unreadable()));
      }
      rewritten.addAll(changes.rewritten());
      if (use == Use.STREAM_KEY && rewritten.isEmpty()) {
        rewritten.addAll(changes.rehashed());
      }
    }
    if (old.forms.size() > 1 && rewritten.isEmpty()) {
      rewritten.add("it was written by several versions of the type");
    }
    if (rewritten.isEmpty()) {
      return old.forms.isEmpty() && use != Use.VALUE
          ? resolveUndescribedKey()
          : TypeSerializerSchemaCompatibility.compatibleAsIs();
    }
    // Version 1 let the heap back end move the keys of a map to another registry.
    if (use == Use.STREAM_KEY || (use == Use.MAP_KEY && !old.forms.isEmpty())) {
      return refuse(
          listing("The key " + codec() + " has changed, and keys cannot be migrated", rewritten));
    }
    return TypeSerializerSchemaCompatibility.compatibleAfterMigration();
  }

  /** Version 1 wrote some values with other bytes, by which a key would not be found. */
  private TypeSerializerSchemaCompatibility<T> resolveUndescribedKey() {
    List<String> respelled = Callers.findsByBytes() ? codec().respellings() : List.of();
    if (respelled.isEmpty()) {
      return TypeSerializerSchemaCompatibility.compatibleAsIs();
    }
    // The map may be one value, which can be migrated. For a MapState the back end then asks again.
    if (use == Use.MAP_KEY && Callers.isRestore()) {
      return TypeSerializerSchemaCompatibility.compatibleAfterMigration();
    }
    throw failure(
        listing("The key " + codec() + " has other bytes than the first release gave it", respelled)
            + "\nRestore a canonical savepoint once with state.backend.type: hashmap, and take a new one there.");
  }

  /** Compares each stored form with a codec. Version 1 has none, and is taken to be unchanged. */
  private List<Changes> changesIn(PortableCodec<T> current) {
    if (forms.size() == 1 && Arrays.equals(forms.get(0), current.formBytes())) {
      return List.of();
    }
    return forms.stream()
        .map(form -> Changes.between(StoredForm.fromBytes(form), current.form(), current.get()))
        .toList();
  }

  /**
   * Flink's answer has no room for a reason, and a back end would fail without naming one. So the
   * failure is raised here for a back end, and any other caller gets the answer.
   */
  private TypeSerializerSchemaCompatibility<T> refuse(String reason) {
    if (Callers.isRestore()) {
      throw failure(reason);
    }
    LOG.warn(reason);
    return TypeSerializerSchemaCompatibility.incompatible();
  }

  private static FlinkRuntimeException failure(String reason) {
    return new FlinkRuntimeException(reason, new StateMigrationException(reason));
  }

  static String unreadable(PortableCodec<?> codec, List<String> changes) {
    return listing("The stored state cannot be read as " + codec, changes);
  }

  static String listing(String summary, List<String> items) {
    return summary + ":\n  - " + String.join("\n  - ", items);
  }

  private PortableCodec<T> codec() {
    return Objects.requireNonNull(codec, "the snapshot has not been read");
  }
}
