package dev.bytecodec.bench.model;

import com.dslplatform.json.CompiledJson;
import io.github.wycst.wast.json.annotations.JsonTypeSetting;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Types that each hold one kind of value, so that its cost shows alone. */
@SuppressWarnings("ArrayRecordComponent") // The checks compare the elements.
public final class Kinds {
  private Kinds() {}

  /** Strings. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public record Texts(List<String> lines) {}

  /** An array of ints. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public record Ints(int[] values) {}

  /** An array of longs. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public record Longs(long[] values) {}

  /** An array of doubles. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public record Doubles(double[] values) {}

  /** A list of integers. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public record Boxes(List<Integer> values) {}

  /** A map of strings. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public record Labels(Map<String, String> labels) {}

  /** Fields that a producer may leave out. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public record Contact(
      long id,
      @Nullable String title,
      @Nullable String phone,
      @Nullable Integer age,
      @Nullable String city,
      @Nullable Boolean active,
      @Nullable String company,
      @Nullable Long lastSeen,
      @Nullable String language,
      @Nullable Integer visits) {}

  /** The little that a router reads of a message. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public record Header(long id, String topic) {}
}
