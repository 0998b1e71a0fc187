package dev.bytecodec.examples.manual;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.Alias;
import dev.bytecodec.annotation.Case;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.Epoch;
import dev.bytecodec.annotation.OmitIf;
import dev.bytecodec.annotation.RenameAll;
import dev.bytecodec.annotation.TimePattern;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Names, defaults and omission. */
final class FieldAnnotations {
  @RenameAll(Case.SNAKE)
  record Query(
      @Alias("q") String searchText,
      @Default("20") int pageSize,
      @Default @OmitIf(OmitIf.When.EMPTY) List<String> tags,
      @Epoch(TimeUnit.MILLISECONDS) Instant since,
      @TimePattern("dd/MM/yyyy") LocalDate until) {}

  public static void main(String[] args) {
    Codec<Query> codec = Codecs.get(Query.class);
    Query query = codec.decode("{\"q\":\"tea\",\"since\":1500,\"until\":\"29/02/2024\"}");
    System.out.println(query.since() + " to " + query.until());
    System.out.println(codec.encodeToString(query));
  }

  private FieldAnnotations() {}
}
