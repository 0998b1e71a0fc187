package dev.bytecodec.bench.model;

import com.alibaba.fastjson2.annotation.JSONField;
import com.dslplatform.json.CompiledJson;
import com.dslplatform.json.JsonAttribute;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.SerializedName;
import dev.bytecodec.annotation.Rename;
import io.github.wycst.wast.json.annotations.JsonTypeSetting;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All of twitter.json: search results with wide objects and much Japanese text. Components are
 * spelled as their keys are, so that no contender needs a naming strategy. The exceptions are a
 * Java keyword and the keys that start with "is", which DSL-JSON takes for getters.
 */
@CompiledJson
@JsonTypeSetting(enableJIT = true)
public record Twitter(List<Status> statuses, SearchMetadata search_metadata) {
  /** A tweet. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public record Status(
      Metadata metadata,
      String created_at,
      long id,
      String id_str,
      String text,
      String source,
      boolean truncated,
      @Nullable Long in_reply_to_status_id,
      @Nullable String in_reply_to_status_id_str,
      @Nullable Long in_reply_to_user_id,
      @Nullable String in_reply_to_user_id_str,
      @Nullable String in_reply_to_screen_name,
      User user,
      @Nullable String geo,
      @Nullable String coordinates,
      @Nullable String place,
      @Nullable String contributors,
      @Nullable Status retweeted_status,
      int retweet_count,
      int favorite_count,
      Entities entities,
      boolean favorited,
      boolean retweeted,
      @Nullable Boolean possibly_sensitive,
      String lang) {}

  /** Why a tweet is among the results. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public record Metadata(
      String result_type,
      @Rename("iso_language_code")
          @JsonProperty("iso_language_code")
          @SerializedName("iso_language_code")
          @JSONField(name = "iso_language_code")
          @JsonAttribute(name = "iso_language_code")
          @io.github.wycst.wast.json.annotations.JsonProperty(name = "iso_language_code")
          String language_code) {}

  /** The author of a tweet. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public record User(
      long id,
      String id_str,
      String name,
      String screen_name,
      String location,
      String description,
      @Nullable String url,
      UserEntities entities,
      @Rename("protected")
          @JsonProperty("protected")
          @SerializedName("protected")
          @JSONField(name = "protected")
          @JsonAttribute(name = "protected")
          @io.github.wycst.wast.json.annotations.JsonProperty(name = "protected")
          boolean guarded,
      int followers_count,
      int friends_count,
      int listed_count,
      String created_at,
      int favourites_count,
      @Nullable Integer utc_offset,
      @Nullable String time_zone,
      boolean geo_enabled,
      boolean verified,
      int statuses_count,
      String lang,
      boolean contributors_enabled,
      @Rename("is_translator")
          @JsonProperty("is_translator")
          @SerializedName("is_translator")
          @JSONField(name = "is_translator")
          @JsonAttribute(name = "is_translator")
          @io.github.wycst.wast.json.annotations.JsonProperty(name = "is_translator")
          boolean translator,
      @Rename("is_translation_enabled")
          @JsonProperty("is_translation_enabled")
          @SerializedName("is_translation_enabled")
          @JSONField(name = "is_translation_enabled")
          @JsonAttribute(name = "is_translation_enabled")
          @io.github.wycst.wast.json.annotations.JsonProperty(name = "is_translation_enabled")
          boolean translation_enabled,
      String profile_background_color,
      String profile_background_image_url,
      String profile_background_image_url_https,
      boolean profile_background_tile,
      String profile_image_url,
      String profile_image_url_https,
      @Nullable String profile_banner_url,
      String profile_link_color,
      String profile_sidebar_border_color,
      String profile_sidebar_fill_color,
      String profile_text_color,
      boolean profile_use_background_image,
      boolean default_profile,
      boolean default_profile_image,
      boolean following,
      boolean follow_request_sent,
      boolean notifications) {}

  /** The links in a profile. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public record UserEntities(@Nullable Links url, Links description) {}

  /** The links in one field of a profile. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public record Links(List<Link> urls) {}

  /** A shortened link and its place in the text. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public record Link(String url, String expanded_url, String display_url, List<Integer> indices) {}

  /** What is marked up in the text of a tweet. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public record Entities(
      List<Tag> hashtags,
      List<Tag> symbols,
      List<Link> urls,
      List<Mention> user_mentions,
      @Nullable List<Media> media) {}

  /** A hashtag or a ticker symbol. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public record Tag(String text, List<Integer> indices) {}

  /** A user named in the text. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public record Mention(
      String screen_name, String name, long id, String id_str, List<Integer> indices) {}

  /** An attached picture. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public record Media(
      long id,
      String id_str,
      List<Integer> indices,
      String media_url,
      String media_url_https,
      String url,
      String display_url,
      String expanded_url,
      String type,
      Sizes sizes,
      @Nullable Long source_status_id,
      @Nullable String source_status_id_str) {}

  /** The renditions of a picture. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public record Sizes(Size medium, Size small, Size thumb, Size large) {}

  /** One rendition of a picture. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public record Size(int w, int h, String resize) {}

  /** The query and its paging. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public record SearchMetadata(
      double completed_in,
      long max_id,
      String max_id_str,
      String next_results,
      String query,
      String refresh_url,
      int count,
      long since_id,
      String since_id_str) {}
}
