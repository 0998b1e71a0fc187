package dev.bytecodec.bench.model.mutable;

import com.alibaba.fastjson2.annotation.JSONField;
import com.dslplatform.json.CompiledJson;
import com.dslplatform.json.JsonAttribute;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.annotations.SerializedName;
import dev.bytecodec.annotation.Rename;
import io.github.wycst.wast.json.annotations.JsonTypeSetting;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@link dev.bytecodec.bench.model.Twitter} as mutable classes. */
@CompiledJson
@JsonTypeSetting(enableJIT = true)
@SuppressWarnings("NullAway.Init") // The binder sets the fields.
public final class Twitter {
  public List<Status> statuses;
  public SearchMetadata search_metadata;

  /** A tweet. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Status {
    public Metadata metadata;
    public String created_at;
    public long id;
    public String id_str;
    public String text;
    public String source;
    public boolean truncated;
    public @Nullable Long in_reply_to_status_id;
    public @Nullable String in_reply_to_status_id_str;
    public @Nullable Long in_reply_to_user_id;
    public @Nullable String in_reply_to_user_id_str;
    public @Nullable String in_reply_to_screen_name;
    public User user;
    public @Nullable String geo;
    public @Nullable String coordinates;
    public @Nullable String place;
    public @Nullable String contributors;
    public @Nullable Status retweeted_status;
    public int retweet_count;
    public int favorite_count;
    public Entities entities;
    public boolean favorited;
    public boolean retweeted;
    public @Nullable Boolean possibly_sensitive;
    public String lang;
  }

  /** Why a tweet is among the results. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Metadata {
    public String result_type;

    @Rename("iso_language_code")
    @JsonProperty("iso_language_code")
    @SerializedName("iso_language_code")
    @JSONField(name = "iso_language_code")
    @JsonAttribute(name = "iso_language_code")
    @io.github.wycst.wast.json.annotations.JsonProperty(name = "iso_language_code")
    public String language_code;
  }

  /** The author of a tweet. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class User {
    public long id;
    public String id_str;
    public String name;
    public String screen_name;
    public String location;
    public String description;
    public @Nullable String url;
    public UserEntities entities;

    @Rename("protected")
    @JsonProperty("protected")
    @SerializedName("protected")
    @JSONField(name = "protected")
    @JsonAttribute(name = "protected")
    @io.github.wycst.wast.json.annotations.JsonProperty(name = "protected")
    public boolean guarded;

    public int followers_count;
    public int friends_count;
    public int listed_count;
    public String created_at;
    public int favourites_count;
    public @Nullable Integer utc_offset;
    public @Nullable String time_zone;
    public boolean geo_enabled;
    public boolean verified;
    public int statuses_count;
    public String lang;
    public boolean contributors_enabled;

    @Rename("is_translator")
    @JsonProperty("is_translator")
    @SerializedName("is_translator")
    @JSONField(name = "is_translator")
    @JsonAttribute(name = "is_translator")
    @io.github.wycst.wast.json.annotations.JsonProperty(name = "is_translator")
    public boolean translator;

    @Rename("is_translation_enabled")
    @JsonProperty("is_translation_enabled")
    @SerializedName("is_translation_enabled")
    @JSONField(name = "is_translation_enabled")
    @JsonAttribute(name = "is_translation_enabled")
    @io.github.wycst.wast.json.annotations.JsonProperty(name = "is_translation_enabled")
    public boolean translation_enabled;

    public String profile_background_color;
    public String profile_background_image_url;
    public String profile_background_image_url_https;
    public boolean profile_background_tile;
    public String profile_image_url;
    public String profile_image_url_https;
    public @Nullable String profile_banner_url;
    public String profile_link_color;
    public String profile_sidebar_border_color;
    public String profile_sidebar_fill_color;
    public String profile_text_color;
    public boolean profile_use_background_image;
    public boolean default_profile;
    public boolean default_profile_image;
    public boolean following;
    public boolean follow_request_sent;
    public boolean notifications;
  }

  /** The links in a profile. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class UserEntities {
    public @Nullable Links url;
    public Links description;
  }

  /** The links in one field of a profile. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Links {
    public List<Link> urls;
  }

  /** A shortened link and its place in the text. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Link {
    public String url;
    public String expanded_url;
    public String display_url;
    public List<Integer> indices;
  }

  /** What is marked up in the text of a tweet. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Entities {
    public List<Tag> hashtags;
    public List<Tag> symbols;
    public List<Link> urls;
    public List<Mention> user_mentions;
    public @Nullable List<Media> media;
  }

  /** A hashtag or a ticker symbol. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Tag {
    public String text;
    public List<Integer> indices;
  }

  /** A user named in the text. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Mention {
    public String screen_name;
    public String name;
    public long id;
    public String id_str;
    public List<Integer> indices;
  }

  /** An attached picture. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Media {
    public long id;
    public String id_str;
    public List<Integer> indices;
    public String media_url;
    public String media_url_https;
    public String url;
    public String display_url;
    public String expanded_url;
    public String type;
    public Sizes sizes;
    public @Nullable Long source_status_id;
    public @Nullable String source_status_id_str;
  }

  /** The renditions of a picture. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Sizes {
    public Size medium;
    public Size small;
    public Size thumb;
    public Size large;
  }

  /** One rendition of a picture. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Size {
    public int w;
    public int h;
    public String resize;
  }

  /** The query and its paging. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class SearchMetadata {
    public double completed_in;
    public long max_id;
    public String max_id_str;
    public String next_results;
    public String query;
    public String refresh_url;
    public int count;
    public long since_id;
    public String since_id_str;
  }
}
