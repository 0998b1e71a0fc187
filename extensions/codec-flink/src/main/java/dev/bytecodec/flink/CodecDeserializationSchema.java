package dev.bytecodec.flink;

import dev.bytecodec.DecodeException;
import dev.bytecodec.Result;
import java.io.IOException;
import java.util.Objects;
import org.apache.flink.api.common.serialization.DeserializationSchema;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Decodes the messages of a source. A bad one fails the job, with an {@link IOException} caused by
 * a {@link DecodeException} of all its problems, unless {@link #skipping()} or {@link #results()}
 * is chosen. Those return new schemas.
 *
 * <p>A tombstone, which is a null message, emits nothing. The counters {@code numBadRecords} and
 * {@code numTombstones} are in the metric group {@code bytecodec.TYPE}, by the type's simple name.
 *
 * @param <T> the type of the values
 */
public final class CodecDeserializationSchema<T> implements DeserializationSchema<T> {
  private static final long serialVersionUID = 1L;
  private static final Logger LOG = LoggerFactory.getLogger(CodecDeserializationSchema.class);

  private final CodecTypeInfo<T> type;
  private final TypeInformation<T> produced;
  private final boolean skips;
  private final CountingDecoder<T> decoder;
  private transient long skipped;

  private CodecDeserializationSchema(
      CodecTypeInfo<T> type, TypeInformation<T> produced, boolean skips) {
    this.type = type;
    this.produced = Objects.requireNonNull(produced, "type");
    this.skips = skips;
    this.decoder = new CountingDecoder<>(type);
  }

  /** Returns the schema of a class, as JSON. */
  public static <T> CodecDeserializationSchema<T> of(Class<T> type) {
    return of(CodecTypeInfo.of(type));
  }

  /** Returns the schema of any type and registry. */
  public static <T> CodecDeserializationSchema<T> of(CodecTypeInfo<T> type) {
    return new CodecDeserializationSchema<>(type, type, false);
  }

  /**
   * Returns a schema that emits nothing for a bad message. Each subtask logs the problems of its
   * 1st, 2nd, 4th, 8th such message and so on.
   */
  public CodecDeserializationSchema<T> skipping() {
    return new CodecDeserializationSchema<>(type, produced, true);
  }

  /**
   * Returns a schema whose values move between operators by other type information than the
   * codec's, such as that of a POJO.
   */
  public CodecDeserializationSchema<T> producing(TypeInformation<T> type) {
    return new CodecDeserializationSchema<>(this.type, type, skips);
  }

  /**
   * Returns a schema that emits a result for every message but a tombstone. A failed one has a copy
   * of the message as its {@link Result#input()}.
   */
  public DeserializationSchema<Result<T>> results() {
    return new ResultSchema<>(type, produced);
  }

  @Override
  public void open(InitializationContext context) {
    decoder.open(context.getMetricGroup());
  }

  @Override
  public @Nullable T deserialize(byte @Nullable [] message) throws IOException {
    Result<T> result = decoder.decode(message);
    if (result == null || result.isOk()) {
      return result == null ? null : result.value();
    }
    if (!skips) {
      DecodeException cause = new DecodeException(result.problems());
      throw new IOException("Bad message for " + type + ": " + cause.getMessage(), cause);
    }
    // Only a power of two has a single bit, so a flood of bad messages cannot flood the log.
    if (Long.bitCount(++skipped) == 1) {
      LOG.warn("Skipped bad message number {} for {}: {}", skipped, type, result.problems());
    }
    return null;
  }

  @Override
  public boolean isEndOfStream(T next) {
    return false;
  }

  @Override
  public TypeInformation<T> getProducedType() {
    return produced;
  }
}
