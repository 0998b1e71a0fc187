package dev.bytecodec.bench.model.service.mutable;

import io.github.wycst.wast.json.annotations.JsonTypeSetting;
import java.util.List;
import java.util.Map;

/** {@link dev.bytecodec.bench.model.service.Catalog} as mutable classes. */
@SuppressWarnings("NullAway.Init") // The binder sets the fields.
public final class Catalog {
  private Catalog() {}

  @JsonTypeSetting(enableJIT = true)
  public static final class Image {
    public String imageUrl;
    public int width, height;
    public String altText;
  }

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

  @JsonTypeSetting(enableJIT = true)
  public static final class Category {
    public int id, parentId;
    public String name, slug;
    public int depth;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class Review {
    public long productId;
    public String authorName;
    public int stars;
    public String title, bodyText;
    public int helpfulVotes;
    public long postedAt;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class Stock {
    public String sku, warehouse;
    public int onHand, reserved, incoming;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class Search {
    public String queryText;
    public int offset, limit;
    public String sortBy;
    public boolean descending;
    public Map<String, String> filters;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class Hit {
    public long documentId;
    public double score;
    public String snippetText;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class SearchPage {
    public int totalHits, tookMillis;
    public boolean timedOut;
    public List<Hit> hits;
    public String nextToken;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class Cart {
    public String cartUuid;
    public long[] productIds;
    public int[] counts;
    public long updatedAt;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class Recommendation {
    public long userId;
    public String model;
    public long[] itemIds;
    public double[] weights;
  }
}
