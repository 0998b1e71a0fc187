package dev.bytecodec.tests.variants;

import static dev.bytecodec.tests.support.Samples.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.DecodeException;
import dev.bytecodec.Limits;
import dev.bytecodec.annotation.Flatten;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.Tagged;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.annotation.Untagged;
import dev.bytecodec.annotation.With;
import dev.bytecodec.spi.Adapter;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.Encoder;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.value.RawValue;
import dev.bytecodec.value.Value;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Nested rewinds do not multiply: four times the depth takes about four times the counted work. */
class LinearWorkTest {
  private static final int SHALLOW = 50;
  private static final int DEEP = 200;

  /** Quadratic work would grow 16 times. */
  private static final int MAX_GROWTH = 5;

  private static final CountingFormat FORMAT = new CountingFormat();
  private static final CodecRegistry REGISTRY =
      Codecs.builder()
          .format(FORMAT)
          .limits(Limits.defaults().withMaxDepth(1000).withMaxProblems(1000))
          .build();
  private static final AtomicInteger BUILT = new AtomicInteger();

  @Tagged(tag = "type")
  sealed interface Expr {}

  record Meta(@Rename("type") String unit) {}

  record Neg(Expr of, Meta meta) implements Expr {}

  record Sum(List<Expr> terms) implements Expr {}

  record Choose(Guess of) implements Expr {}

  record Handled(@With(ByHand.class) Expr of) implements Expr {}

  record Lit(int value) implements Expr {
    Lit {
      BUILT.incrementAndGet();
    }
  }

  /** Reads twice whatever fails. */
  static final class ByHand implements Adapter<Expr> {
    @Override
    public Expr decode(Decoder in) {
      try {
        return new Lit(in.readInt());
      } catch (ReadFailure notNumber) {
        return in.read(Expr.class);
      }
    }

    @Override
    public void encode(Encoder out, Expr value) {
      out.write(Expr.class, value);
    }
  }

  /** All but the last have the same keys, and fail only after the level below has been read. */
  @Untagged
  sealed interface Guess permits ByNumber, ByFlag, ByName, Tagging, End {}

  record ByNumber(Guess next, int key) implements Guess {}

  record ByFlag(Guess next, boolean key) implements Guess {}

  record ByName(Guess next, String key) implements Guess {
    ByName {
      BUILT.incrementAndGet();
    }
  }

  record Tagging(Expr expr) implements Guess {}

  @Transparent
  record End(int value) implements Guess {
    End {
      BUILT.incrementAndGet();
    }
  }

  private static final String NEG = "{'of':#,'meta':{'type':'m'},'type':'Neg'}";
  private static final String LIT = "{'value':1,'type':'Lit'}";
  private static final String BAD_LIT = "{'value':'x','type':'Lit'}";
  private static final String BY_NAME = "{'next':#,'key':'k'}";

  @Test
  void aLeadingTagTakesOnePass() {
    String text = "x".repeat(10_000);
    String first = json("{'type':'Lit','note':'" + text + "','value':1}");
    String last = json("{'note':'" + text + "','value':1,'type':'Lit'}");
    Codec<Expr> codec = REGISTRY.get(Expr.class);
    assertThat(FORMAT.workOf(() -> codec.decode(first))).isBetween(10_000L, 10_100L);
    assertThat(FORMAT.workOf(() -> codec.decode(last))).isBetween(20_000L, 20_200L);
  }

  @Test
  void lateTags() {
    assertLinear(Expr.class, NEG, LIT, true);
    assertLinear(Expr.class, "{'terms':[" + LIT + ",#," + LIT + "],'type':'Sum'}", LIT, true);
    assertLinear(Expr.class, "{'of':#,'type':'Handled'}", LIT, true);
  }

  @Test
  void lateTagsThatFail() {
    assertLinear(Expr.class, NEG, BAD_LIT, false);
    assertLinear(Expr.class, NEG, "{'type':'What'}", false);
    assertLinear(Expr.class, "{'of':#,'type':'Neg'}", LIT, false);
    assertLinear(Expr.class, "{'of':#,'meta':5,'type':'Neg'}", LIT, false);
    assertLinear(Expr.class, "{'of':#,'type':'Handled'}", BAD_LIT, false);
  }

  @Test
  void untaggedTypes() {
    assertLinear(Guess.class, BY_NAME, "1", true);
    assertLinear(Guess.class, "{'key':'k','next':#}", "1", true);
  }

  @Test
  void untaggedTypesThatFail() {
    assertLinear(Guess.class, BY_NAME, "[]", false);
    assertLinear(Guess.class, BY_NAME, "tru", false);
    assertLinear(Guess.class, "{'next':#,'key':[]}", "1", false);
    assertLinear(Guess.class, "{'next':#}", "1", false);
  }

  @Test
  void lateTagsAndTrialsInTurn() {
    String level = "{'of':{'next':{'expr':#},'key':'k'},'type':'Choose'}";
    assertLinear(Expr.class, level, LIT, true);
    assertLinear(Expr.class, level, BAD_LIT, false);
  }

  @Tagged(tag = "t", content = "c")
  sealed interface Beside {}

  @Transparent
  record Wrap(Optional<Beside> inner) implements Beside {}

  @Untagged
  sealed interface Key permits NumberKey, NameKey {}

  record NumberKey(int key) implements Key {}

  record NameKey(String key) implements Key {}

  sealed interface Mode {}

  record Fast() implements Mode {}

  record Row(Optional<Row> next, @Flatten Key key, @Flatten Mode mode, @Flatten Expr expr) {}

  @Test
  void adjacentAndFlattenedUnions() {
    assertLinear(Beside.class, "{'c':#,'t':'Wrap'}", "null", true);
    assertLinear(Beside.class, "{'c':#,'t':'Wrap'}", "5", false);
    String row = "{'next':#,'key':'k','Fast':{},'value':1,'type':'Lit'}";
    assertLinear(Row.class, row, "null", true);
    assertLinear(Row.class, row, "5", false);
  }

  @Untagged
  sealed interface Loose permits Link, Anything {}

  record Link(Loose next, int key) implements Loose {}

  @Transparent
  record Anything(Value value) implements Loose {}

  @Untagged
  sealed interface Lazy permits LazyLink, Unread {}

  record LazyLink(Lazy next, int key) implements Lazy {}

  @Transparent
  record Unread(RawValue value) implements Lazy {}

  @Test
  void aLastVariantThatTakesAnyTree() {
    assertLinear(Loose.class, BY_NAME, "1", true);
  }

  @Test
  void aLastVariantThatTakesAnySpan() {
    assertLinear(Lazy.class, BY_NAME, "1", true);
  }

  @Test
  void eachObjectIsBuiltOnce() {
    BUILT.set(0);
    REGISTRY.get(Guess.class).decode(nest(BY_NAME, "1", DEEP));
    assertThat(BUILT).hasValue(DEEP + 1);
    BUILT.set(0);
    REGISTRY.get(Expr.class).decode(nest(NEG, LIT, DEEP));
    assertThat(BUILT).hasValue(1);
  }

  @Test
  void jumpsLandOnTheRightValues() {
    Expr expected = new Lit(1);
    for (int i = 0; i < DEEP; i++) {
      expected = new Neg(expected, new Meta("m"));
    }
    assertThat(Codecs.get(Expr.class).decode(nest(NEG, LIT, DEEP))).isEqualTo(expected);
  }

  private static void assertLinear(Class<?> type, String level, String core, boolean valid) {
    Codec<?> codec = REGISTRY.get(type);
    Consumer<String> decode =
        valid
            ? codec::decode
            : document -> assertThrows(DecodeException.class, () -> codec.decode(document));
    Consumer<String> tryDecode =
        document -> assertThat(codec.tryDecode(document).isOk()).isEqualTo(valid);
    for (Consumer<String> run : List.of(decode, tryDecode)) {
      long shallow = FORMAT.workOf(() -> run.accept(nest(level, core, SHALLOW)));
      long deep = FORMAT.workOf(() -> run.accept(nest(level, core, DEEP)));
      assertThat(deep)
          .as("work for %s around %s, after %d", level, core, shallow)
          .isBetween(shallow, MAX_GROWTH * shallow);
    }
  }

  /** Returns levels within each other, each in the place of the {@code #} of the one around it. */
  private static String nest(String level, String core, int depth) {
    int hole = level.indexOf('#');
    return json(
        level.substring(0, hole).repeat(depth) + core + level.substring(hole + 1).repeat(depth));
  }
}
