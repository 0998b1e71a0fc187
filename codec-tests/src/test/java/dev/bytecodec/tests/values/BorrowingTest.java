package dev.bytecodec.tests.values;

import static dev.bytecodec.Problem.Kind.SYNTAX;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.json;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.Problem;
import dev.bytecodec.json.Json;
import dev.bytecodec.tck.internal.InputPath;
import dev.bytecodec.tck.support.Allocations;
import dev.bytecodec.value.RawValue;
import dev.bytecodec.value.Text;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** What points into the input, for how long, and how it is forwarded. */
class BorrowingTest {
  record Envelope(Text kind, RawValue body) {}

  record Body(BigDecimal x) {}

  private static final String DOCUMENT = json("{'kind':'a','body':{ 'x': 1.10 }}");
  private static final Envelope ENVELOPE =
      new Envelope(Text.of("a"), RawValue.ofJson(json(" { 'x': 1.10 } ")));

  private final Codec<Envelope> codec = Codecs.get(Envelope.class);

  @Test
  void aRawValueIsTheExactSpanAndDecodesLater() {
    assertRoundTrip(codec, DOCUMENT, ENVELOPE);
    RawValue body = codec.decode(json("{'body' : { 'x': 1.10 } ,'kind':'a'}")).body();
    assertThat(body).hasToString(json("{ 'x': 1.10 }"));
    assertThat(body.asByteBuffer()).isEqualTo(ByteBuffer.wrap(body.toByteArray()));
    assertThat(Codecs.get(Body.class).decode(body)).isEqualTo(new Body(new BigDecimal("1.10")));
    assertThat(body.toValue()).hasToString(json("{'x':1.10}"));
    assertThat(codec.tryDecode(body).problems())
        .extracting(Problem::path)
        .containsExactly("$.kind", "$.body");
  }

  @Test
  void aRawValueIsAnyOneCheckedValue() {
    for (String span : List.of("null", "-0e0", "'\\u0041'", "[\n]")) {
      assertRoundTrip(
          codec,
          json("{'kind':'a','body':" + span + "}"),
          new Envelope(Text.of("a"), RawValue.ofJson(json(span))));
    }
    assertRefused(codec, json("{'body':[01]}"), SYNTAX, "$.body[0]");
    for (String bad : List.of("", "1 2", "[1,]", "1,\"injected\":2")) {
      assertThrows(IllegalArgumentException.class, () -> RawValue.ofJson(bad));
    }
  }

  @Test
  void bothPointIntoAnArrayUntilTheyAreDetached() {
    byte[] input = DOCUMENT.getBytes(UTF_8);
    Envelope borrowed = codec.decode(ByteBuffer.wrap(input));
    Envelope other = codec.decode(input);
    Envelope detached = new Envelope(other.kind().detach(), other.body().detach());
    Arrays.fill(input, (byte) '7');
    assertThat(borrowed.kind().charAt(0)).isEqualTo('7');
    assertThat(borrowed.body().toString()).matches("7+");
    assertThat(detached).isEqualTo(ENVELOPE);
  }

  @Test
  void nothingIsCopied() {
    String large = "é".repeat(100_000);
    byte[] input = json("{'kind':'" + large + "','body':['" + large + "\\n']}").getBytes(UTF_8);
    assertThat(Allocations.bytesOf(() -> codec.decode(input))).isLessThan(1_000);
  }

  @Test
  void neitherPointsIntoABufferThatIsReused() {
    Codec<Envelope> lenient = Codecs.builder().format(Json.lenient()).build().get(Envelope.class);
    for (InputPath path : InputPath.values()) {
      assertOutlastsOtherWork(document -> path.decode(codec, document.getBytes(UTF_8)));
      assertOutlastsOtherWork(
          document ->
              path.decode(codec, document.getBytes(path == InputPath.STRING ? UTF_8 : UTF_16LE)));
      assertOutlastsOtherWork(document -> path.decode(lenient, (document + "//").getBytes(UTF_8)));
    }
    assertOutlastsOtherWork(document -> codec.fromValue(RawValue.ofJson(document).toValue()));
  }

  private void assertOutlastsOtherWork(Function<String, Envelope> decode) {
    for (String kind : List.of("a", "\\n")) {
      String document = json("{'kind':'" + kind + "','body':[1]}");
      Envelope first = decode.apply(document);
      Envelope second = decode.apply(json("{'kind':'zz\\tzz','body':[2222222]}"));
      assertThat(codec.encodeToString(second)).contains("2222222");
      assertThat(codec.encodeToString(first)).isEqualTo(document);
    }
  }
}
