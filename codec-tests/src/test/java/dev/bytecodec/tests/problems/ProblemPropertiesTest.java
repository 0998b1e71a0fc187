package dev.bytecodec.tests.problems;

import static dev.bytecodec.tests.support.Samples.assertProblems;
import static dev.bytecodec.tests.support.Samples.json;
import static dev.bytecodec.tests.support.Samples.problemOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.Limits;
import dev.bytecodec.Result;
import dev.bytecodec.tck.internal.InputPath;
import dev.bytecodec.tests.golden.Catalog;
import dev.bytecodec.tests.support.Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * What holds between {@code decode}, {@code tryDecode} and the input paths, on random documents.
 */
class ProblemPropertiesTest {
  private static final Codec<PlantedFaults.Order[]> ORDERS =
      Codecs.builder()
          .limits(Limits.defaults().withMaxProblems(10_000))
          .build()
          .get(PlantedFaults.Order[].class);
  private static final Codec<Catalog> CATALOGS = Codecs.get(Catalog.class);
  private static final Pattern TOKEN = Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*\"|[-+.\\w]+|\\S");

  @Property(tries = 200, seed = "41")
  void plantedFaultsAreExactlyWhatIsReported(@ForAll Random random) {
    PlantedFaults.Piece orders = PlantedFaults.orders(random);
    if (orders.places().isEmpty()) {
      assertThat(ORDERS.tryDecode(json(orders.text())).value())
          .isEqualTo(ORDERS.decode(json(orders.text())));
    } else {
      assertProblems(ORDERS, json(orders.text()), orders.places().toArray(new String[0]));
    }
  }

  @Property(tries = 6, seed = "42")
  void everyTruncationIsRefusedWithNothingMadeUp(@ForAll Random random) {
    PlantedFaults.Piece orders = PlantedFaults.orders(random);
    byte[] document = json(orders.text()).getBytes(UTF_8);
    for (int length = 0; length < document.length; length++) {
      List<String> places = Samples.places(ORDERS.tryDecode(document, 0, length).problems());
      assertThat(places.get(places.size() - 1)).startsWith("END_OF_INPUT");
      assertThat(orders.places())
          .as("the first %d bytes of %s", length, orders.text())
          .containsAll(places.subList(0, places.size() - 1));
    }
  }

  @Property(tries = 150, seed = "43")
  void decodeAndTryDecodeAgreeOnEveryInputPath(@ForAll Random random) {
    byte[] document = mutant(random).getBytes(UTF_8);
    Result<?> result = Samples.resultOf(CATALOGS, document);
    if (result.isOk()) {
      for (InputPath path : InputPath.values()) {
        assertThat(path.decode(CATALOGS, document)).isEqualTo(result.value());
      }
    } else {
      assertThat(result.problems()).contains(problemOf(CATALOGS, document));
    }
  }

  /** Returns the sample of every feature, with a few of its tokens replaced by others of them. */
  private static String mutant(Random random) {
    List<String> tokens =
        new ArrayList<>(
            TOKEN
                .matcher(CATALOGS.encodeToString(Catalog.sample()))
                .results()
                .map(match -> match.group())
                .toList());
    for (int left = 1 + random.nextInt(4); left > 0; ) {
      int at = random.nextInt(tokens.size());
      String other = tokens.get(random.nextInt(tokens.size()));
      // Punctuation is mostly left alone, or nearly every mutant would end at a syntax error.
      if (!(isPunctuation(other) || isPunctuation(tokens.get(at))) || random.nextInt(50) == 0) {
        tokens.set(at, other);
        left--;
      }
    }
    return String.join("", tokens);
  }

  private static boolean isPunctuation(String token) {
    return "{}[],:".contains(token);
  }
}
