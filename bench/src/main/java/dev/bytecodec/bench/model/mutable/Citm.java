package dev.bytecodec.bench.model.mutable;

import com.dslplatform.json.CompiledJson;
import io.github.wycst.wast.json.annotations.JsonTypeSetting;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@link dev.bytecodec.bench.model.Citm} as mutable classes. */
@CompiledJson
@JsonTypeSetting(enableJIT = true)
@SuppressWarnings("NullAway.Init") // The binder sets the fields.
public final class Citm {
  public Map<String, String> areaNames;
  public Map<String, String> audienceSubCategoryNames;
  public Map<String, String> blockNames;
  public Map<String, Event> events;
  public List<Performance> performances;
  public Map<String, String> seatCategoryNames;
  public Map<String, String> subTopicNames;
  public Map<String, String> subjectNames;
  public Map<String, String> topicNames;
  public Map<String, List<Integer>> topicSubTopics;
  public Map<String, String> venueNames;

  /** A programme that may be performed several times. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Event {
    public @Nullable String description;
    public int id;
    public @Nullable String logo;
    public String name;
    public List<Integer> subTopicIds;
    public @Nullable String subjectCode;
    public @Nullable String subtitle;
    public List<Integer> topicIds;
  }

  /** One date of an event. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Performance {
    public int eventId;
    public int id;
    public @Nullable String logo;
    public @Nullable String name;
    public List<Price> prices;
    public List<SeatCategory> seatCategories;
    public @Nullable String seatMapImage;
    public long start;
    public String venueCode;
  }

  /** What one audience pays for one category of seat. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Price {
    public int amount;
    public int audienceSubCategoryId;
    public int seatCategoryId;
  }

  /** The areas that sell at one price. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class SeatCategory {
    public List<Area> areas;
    public int seatCategoryId;
  }

  /** A part of the hall. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Area {
    public int areaId;
    public List<Integer> blockIds;
  }
}
