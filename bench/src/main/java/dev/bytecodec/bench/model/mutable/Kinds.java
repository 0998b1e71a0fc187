package dev.bytecodec.bench.model.mutable;

import com.dslplatform.json.CompiledJson;
import io.github.wycst.wast.json.annotations.JsonTypeSetting;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@link dev.bytecodec.bench.model.Kinds} as mutable classes. */
@SuppressWarnings("NullAway.Init") // The binder sets the fields.
public final class Kinds {
  private Kinds() {}

  /** Strings. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Texts {
    public List<String> lines;
  }

  /** An array of ints. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Ints {
    public int[] values;
  }

  /** An array of longs. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Longs {
    public long[] values;
  }

  /** An array of doubles. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Doubles {
    public double[] values;
  }

  /** A list of integers. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Boxes {
    public List<Integer> values;
  }

  /** A map of strings. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Labels {
    public Map<String, String> labels;
  }

  /** Fields that a producer may leave out. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Contact {
    public long id;
    public @Nullable String title;
    public @Nullable String phone;
    public @Nullable Integer age;
    public @Nullable String city;
    public @Nullable Boolean active;
    public @Nullable String company;
    public @Nullable Long lastSeen;
    public @Nullable String language;
    public @Nullable Integer visits;
  }

  /** The little that a router reads of a message. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Header {
    public long id;
    public String topic;
  }
}
