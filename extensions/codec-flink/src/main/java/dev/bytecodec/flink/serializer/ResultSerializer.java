package dev.bytecodec.flink.serializer;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.Problem;
import dev.bytecodec.Result;
import dev.bytecodec.TypeRef;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.apache.flink.api.common.typeutils.CompositeTypeSerializerSnapshot;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.jspecify.annotations.Nullable;

/**
 * Writes a byte for the kind of result. The value follows a good one. A failed one is followed by
 * whether it is truncated, a frame of its problems as JSON, and a frame of its input.
 */
public final class ResultSerializer<T> extends FreshSerializer<Result<T>> {
  private static final long serialVersionUID = 1L;
  private static final int NULL = 0;
  private static final int OK = 1;
  private static final int FAILED = 2;
  private static final Codec<List<Problem>> PROBLEMS = Codecs.get(new TypeRef<List<Problem>>() {});

  private final TypeSerializer<T> values;

  /** Makes one that leaves the values of good results to another serializer. */
  public ResultSerializer(TypeSerializer<T> values) {
    this.values = values;
  }

  @Override
  public TypeSerializer<Result<T>> duplicate() {
    return new ResultSerializer<>(values.duplicate());
  }

  @Override
  public @Nullable Result<T> copy(@Nullable Result<T> from) {
    return from == null || !from.isOk() ? from : Result.ok(values.copy(from.value()));
  }

  @Override
  public void serialize(@Nullable Result<T> result, DataOutputView target) throws IOException {
    if (result == null) {
      target.writeByte(NULL);
    } else if (result.isOk()) {
      target.writeByte(OK);
      values.serialize(result.value(), target);
    } else {
      target.writeByte(FAILED);
      target.writeBoolean(result.isTruncated());
      Frames.write(PROBLEMS.encode(result.problems()), target);
      Frames.write(result.input(), target);
    }
  }

  @Override
  public @Nullable Result<T> deserialize(DataInputView source) throws IOException {
    int kind = source.readByte();
    return switch (kind) {
      case NULL -> null;
      case OK -> Result.ok(values.deserialize(source));
      case FAILED -> readFailed(source);
      default -> throw new IOException("No result starts with the byte " + kind);
    };
  }

  private Result<T> readFailed(DataInputView source) throws IOException {
    boolean truncated = source.readBoolean();
    List<Problem> problems = PROBLEMS.decode(Objects.requireNonNull(Frames.read(source)));
    return Result.<T>failed(problems, truncated)
        .withInput(Objects.requireNonNull(Frames.read(source)));
  }

  @Override
  public void copy(DataInputView source, DataOutputView target) throws IOException {
    int kind = source.readByte();
    target.writeByte(kind);
    if (kind == OK) {
      values.copy(source, target);
    } else if (kind == FAILED) {
      target.writeBoolean(source.readBoolean());
      Frames.copy(source, target);
      Frames.copy(source, target);
    }
  }

  @Override
  public TypeSerializerSnapshot<Result<T>> snapshotConfiguration() {
    return new Snapshot<>(this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ResultSerializer<?> that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  /** Results are as compatible as their values are. */
  public static final class Snapshot<T>
      extends CompositeTypeSerializerSnapshot<Result<T>, ResultSerializer<T>> {
    /** Makes one for Flink to read into. */
    public Snapshot() {}

    Snapshot(ResultSerializer<T> serializer) {
      super(serializer);
    }

    @Override
    protected int getCurrentOuterSnapshotVersion() {
      return 1;
    }

    @Override
    protected TypeSerializer<?>[] getNestedSerializers(ResultSerializer<T> outer) {
      return new TypeSerializer<?>[] {outer.values};
    }

    @Override
    @SuppressWarnings("unchecked") // It is restored from what getNestedSerializers gave.
    protected ResultSerializer<T> createOuterSerializerWithNestedSerializers(
        TypeSerializer<?>[] nested) {
      return new ResultSerializer<>((TypeSerializer<T>) nested[0]);
    }
  }
}
