package dev.bytecodec.bench.model;

import com.dslplatform.json.CompiledJson;
import io.github.wycst.wast.json.annotations.JsonTypeSetting;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All of citm_catalog.json: a concert catalogue of small objects, integers and maps. */
@CompiledJson
@JsonTypeSetting(enableJIT = true)
public record Citm(
    Map<String, String> areaNames,
    Map<String, String> audienceSubCategoryNames,
    Map<String, String> blockNames,
    Map<String, Event> events,
    List<Performance> performances,
    Map<String, String> seatCategoryNames,
    Map<String, String> subTopicNames,
    Map<String, String> subjectNames,
    Map<String, String> topicNames,
    Map<String, List<Integer>> topicSubTopics,
    Map<String, String> venueNames) {
  /** A programme that may be performed several times. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public record Event(
      @Nullable String description,
      int id,
      @Nullable String logo,
      String name,
      List<Integer> subTopicIds,
      @Nullable String subjectCode,
      @Nullable String subtitle,
      List<Integer> topicIds) {}

  /** One date of an event. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public record Performance(
      int eventId,
      int id,
      @Nullable String logo,
      @Nullable String name,
      List<Price> prices,
      List<SeatCategory> seatCategories,
      @Nullable String seatMapImage,
      long start,
      String venueCode) {}

  /** What one audience pays for one category of seat. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public record Price(int amount, int audienceSubCategoryId, int seatCategoryId) {}

  /** The areas that sell at one price. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public record SeatCategory(List<Area> areas, int seatCategoryId) {}

  /** A part of the hall. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public record Area(int areaId, List<Integer> blockIds) {}
}
