package dev.bytecodec.bench.model.service;

import com.dslplatform.json.CompiledJson;
import io.github.wycst.wast.json.annotations.JsonTypeSetting;
import java.util.List;
import java.util.Map;

/** Ten types of message about products and their pages. */
@SuppressWarnings("NullAway.Init") // The binder sets the fields.
public final class Catalog {
  private Catalog() {}

  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Image {
    public String imageUrl;
    public int width, height;
    public String altText;
  }

  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Product {
    public long id;
    public String sku, title, description, brand;
    public double listPrice;
    public List<String> tags;
    public List<Image> images;
    public Map<String, String> attributes;
    public boolean inStock;
  }

  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Category {
    public int id, parentId;
    public String name, slug;
    public int depth;
  }

  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Review {
    public long productId;
    public String authorName;
    public int stars;
    public String title, bodyText;
    public int helpfulVotes;
    public long postedAt;
  }

  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Stock {
    public String sku, warehouse;
    public int onHand, reserved, incoming;
  }

  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Search {
    public String queryText;
    public int offset, limit;
    public String sortBy;
    public boolean descending;
    public Map<String, String> filters;
  }

  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Hit {
    public long documentId;
    public double score;
    public String snippetText;
  }

  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class SearchPage {
    public int totalHits, tookMillis;
    public boolean timedOut;
    public List<Hit> hits;
    public String nextToken;
  }

  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Cart {
    public String cartUuid;
    public long[] productIds;
    public int[] counts;
    public long updatedAt;
  }

  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Recommendation {
    public long userId;
    public String model;
    public long[] itemIds;
    public double[] weights;
  }
}
