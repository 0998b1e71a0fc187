package dev.bytecodec.bench.model.service;

import com.dslplatform.json.CompiledJson;
import java.util.List;
import java.util.Map;

/** Ten types of message about products and their pages. */
@SuppressWarnings("ArrayRecordComponent") // They are compared field by field, not with equals.
public final class Catalog {
  private Catalog() {}

  @CompiledJson
  public record Image(String imageUrl, int width, int height, String altText) {}

  @CompiledJson
  public record Product(
      long id,
      String sku,
      String title,
      String description,
      String brand,
      double listPrice,
      List<String> tags,
      List<Image> images,
      Map<String, String> attributes,
      boolean inStock) {}

  @CompiledJson
  public record Category(int id, int parentId, String name, String slug, int depth) {}

  @CompiledJson
  public record Review(
      long productId,
      String authorName,
      int stars,
      String title,
      String bodyText,
      int helpfulVotes,
      long postedAt) {}

  @CompiledJson
  public record Stock(String sku, String warehouse, int onHand, int reserved, int incoming) {}

  @CompiledJson
  public record Search(
      String queryText,
      int offset,
      int limit,
      String sortBy,
      boolean descending,
      Map<String, String> filters) {}

  @CompiledJson
  public record Hit(long documentId, double score, String snippetText) {}

  @CompiledJson
  public record SearchPage(
      int totalHits, int tookMillis, boolean timedOut, List<Hit> hits, String nextToken) {}

  @CompiledJson
  public record Cart(String cartUuid, long[] productIds, int[] counts, long updatedAt) {}

  @CompiledJson
  public record Recommendation(long userId, String model, long[] itemIds, double[] weights) {}
}
