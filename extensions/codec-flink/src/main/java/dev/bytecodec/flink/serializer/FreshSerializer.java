package dev.bytecodec.flink.serializer;

import java.io.IOException;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.core.memory.DataInputView;
import org.jspecify.annotations.Nullable;

/** A serializer of values of any length, which makes each one anew and never fills an old one. */
abstract class FreshSerializer<T> extends TypeSerializer<T> {
  private static final long serialVersionUID = 1L;

  /** A record may hold a list or an array, which the next operator could change. */
  @Override
  public final boolean isImmutableType() {
    return false;
  }

  /** Flink passes the instance back only as one to reuse. */
  @Override
  public final @Nullable T createInstance() {
    return null;
  }

  @Override
  public final int getLength() {
    return -1;
  }

  @Override
  public final T copy(T from, T reuse) {
    return copy(from);
  }

  @Override
  public final T deserialize(T reuse, DataInputView source) throws IOException {
    return deserialize(source);
  }
}
