package dev.bytecodec.examples.manual;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.form.Form;
import java.util.List;
import java.util.Optional;

/** A query string, read and written. */
final class QueryStrings {
  record Range(Optional<Integer> min, Optional<Integer> max) {}

  record Search(String q, List<String> tag, Range price, @Default("1") int page) {}

  public static void main(String[] args) {
    Codec<Search> codec = Codecs.builder().format(Form.format()).build().get(Search.class);
    Search search = codec.decode("q=red+hat&tag=wool&tag=sale&price[min]=&price.max=20");
    System.out.println(search);
    System.out.println(codec.encodeToString(search));
    codec.tryDecode("q=a&q=b&page=two").problems().forEach(System.out::println);
  }

  private QueryStrings() {}
}
