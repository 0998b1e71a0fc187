package dev.bytecodec.flink;

import dev.bytecodec.Result;
import dev.bytecodec.flink.serializer.ResultSerializer;
import java.util.Map;
import java.util.Objects;
import org.apache.flink.api.common.serialization.SerializerConfig;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.jspecify.annotations.Nullable;

/**
 * The type information of results. A failed one keeps its problems and its input through shuffles
 * and state, but not the exceptions that caused the problems.
 *
 * @param <T> the type of the values
 */
public final class ResultTypeInfo<T> extends OpaqueTypeInfo<Result<T>> {
  private static final long serialVersionUID = 1L;

  private final TypeInformation<T> values;

  private ResultTypeInfo(TypeInformation<T> values) {
    this.values = Objects.requireNonNull(values, "values");
  }

  /** Returns the information of results whose values have the given one. */
  public static <T> ResultTypeInfo<T> of(TypeInformation<T> values) {
    return new ResultTypeInfo<>(values);
  }

  @Override
  @SuppressWarnings("unchecked") // All results have one class.
  public Class<Result<T>> getTypeClass() {
    return (Class<Result<T>>) (Class<?>) Result.class;
  }

  @Override
  public Map<String, TypeInformation<?>> getGenericParameters() {
    return Map.of("T", values);
  }

  @Override
  public TypeSerializer<Result<T>> createSerializer(SerializerConfig config) {
    return new ResultSerializer<>(values.createSerializer(config));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ResultTypeInfo<?> that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return "Result<" + values + ">";
  }
}
