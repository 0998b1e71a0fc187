package dev.bytecodec.tests.properties;

import static dev.bytecodec.Problem.Kind.END_OF_INPUT;
import static dev.bytecodec.Problem.Kind.SYNTAX;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.DecodeException;
import dev.bytecodec.Problem;
import dev.bytecodec.tests.support.Skipping;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Damaged documents get a {@code DecodeException} or the right value, and nothing else. */
class MutationTest {
  private static final byte[] TELLING = "{}[]\",:\\ \n-+.eE0019tfnu/".getBytes(UTF_8);
  private static final int MUTANTS = 50;

  /** Half a pair is JSON, but Jackson refuses it in a key. */
  private static final Pattern SURROGATE_ESCAPE = Pattern.compile("(?i)\\\\ud[89a-f]");

  private final Codec<Shipment> codec = Codecs.get(Shipment.class);

  @Provide
  Arbitrary<Shipment> shipments() {
    return Shipment.any();
  }

  @Property(seed = "8", tries = 400)
  void acceptingAndRefusingAgreeWithAStrictOracle(
      @ForAll("shipments") Shipment shipment, @ForAll Random random) throws IOException {
    byte[] document = Jackson.document(shipment, random);
    for (int i = 0; i < MUTANTS; i++) {
      byte[] mutant = mutate(document, random);
      check(random.nextInt(4) == 0 ? mutate(mutant, random) : mutant);
    }
  }

  private void check(byte[] mutant) throws IOException {
    String shown = new String(mutant, UTF_8);
    boolean wellFormed = Grammar.isJson(mutant);
    assertThat(Skipping.accepts(mutant)).as("%s", shown).isEqualTo(wellFormed);
    try {
      Shipment decoded = codec.decode(mutant);
      assertThat(wellFormed).as("%s", shown).isTrue();
      if (!SURROGATE_ESCAPE.matcher(shown).find()) {
        assertMeans(shown, decoded);
      }
    } catch (DecodeException refusal) {
      Problem problem = refusal.problems().get(0);
      assertThat(problem.offset()).isBetween(0L, (long) mutant.length);
      assertThat(wellFormed && List.of(SYNTAX, END_OF_INPUT).contains(problem.kind()))
          .as("%s in %s", problem, shown)
          .isFalse();
    }
  }

  /** Compares with Jackson's tree, as its binder refuses some spellings, such as the key "1e2". */
  private static void assertMeans(String document, Shipment decoded) throws IOException {
    JsonNode tree = Jackson.MAPPER.readTree(document);
    assertThat(decoded.title()).isEqualTo(tree.get("title").textValue());
    assertThat(decoded.note()).isEqualTo(tree.path("note").textValue());
    assertThat(decoded.weight()).isEqualTo(tree.get("weight").doubleValue());
    assertThat(decoded.lines())
        .map(Shipment.Line::sku)
        .isEqualTo(
            IntStream.range(0, tree.get("lines").size())
                .mapToObj(i -> tree.get("lines").get(i).get("sku").textValue())
                .toList());
    assertThat(decoded.stock().keySet())
        .containsExactlyElementsOf(
            tree.get("stock").properties().stream().map(Map.Entry::getKey).toList());
    if (tree.get("id").isIntegralNumber()) {
      assertThat(BigInteger.valueOf(decoded.id())).isEqualTo(tree.get("id").bigIntegerValue());
    }
  }

  /** Replaces up to two bytes with nothing, any byte, a telling one or a piece from elsewhere. */
  private static byte[] mutate(byte[] document, Random random) {
    int at = random.nextInt(document.length);
    int resume = Math.min(document.length, at + random.nextInt(3));
    int piece = random.nextInt(document.length);
    ByteArrayOutputStream mutant = new ByteArrayOutputStream();
    mutant.write(document, 0, at);
    switch (random.nextInt(4)) {
      case 0 -> mutant.write(random.nextInt(256));
      case 1 -> mutant.write(TELLING[random.nextInt(TELLING.length)]);
      case 2 ->
          mutant.write(document, piece, Math.min(document.length - piece, random.nextInt(12)));
      default -> {}
    }
    mutant.write(document, resume, document.length - resume);
    return mutant.toByteArray();
  }
}
