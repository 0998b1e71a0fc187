package dev.bytecodec.avro;

import static dev.bytecodec.avro.Fixtures.AVRO;
import static dev.bytecodec.avro.Fixtures.assertComeBack;
import static dev.bytecodec.avro.Fixtures.assertProblems;
import static dev.bytecodec.avro.Fixtures.hex;
import static dev.bytecodec.avro.Fixtures.reading;
import static dev.bytecodec.avro.Fixtures.record;
import static dev.bytecodec.avro.Fixtures.resolve;
import static dev.bytecodec.avro.Fixtures.written;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.Flatten;
import dev.bytecodec.annotation.Other;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.Tagged;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.annotation.Tuple;
import dev.bytecodec.avro.annotation.AvroName;
import dev.bytecodec.value.Value;
import java.util.List;
import java.util.Optional;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Sealed types as unions. */
class VariantsTest {
  sealed interface External permits Circle, Dot, Pair, Word, Corner {}

  @Tagged(tag = "t", content = "c")
  sealed interface Adjacent permits Circle, Dot, Pair, Word, Corner {}

  @Tagged(tag = "type")
  sealed interface Internal permits Circle, Dot {}

  @AvroName(value = "Circle", aliases = "Round")
  record Circle(@Default("1") int radius) implements External, Adjacent, Internal, Open, Closed {}

  @Rename("point")
  record Dot() implements External, Adjacent, Internal {}

  @Tuple
  record Pair(int a, int b) implements External, Adjacent {}

  @Transparent
  record Word(String text) implements External, Adjacent {}

  enum Corner implements External, Adjacent {
    TOP
  }

  @Test
  void theIndexIsAllThatNamesAVariant() {
    assertThat(AVRO.get(External.class).encode(new Circle(2))).isEqualTo(hex("00 04"));
    assertThat(AVRO.get(Adjacent.class).encode(new Word("a"))).isEqualTo(hex("06 02 61"));
    assertThat(AVRO.get(Internal.class).encode(new Dot())).isEqualTo(hex("02"));
    assertThat(Avro.schemaOf(External.class)).isEqualTo(Avro.schemaOf(Adjacent.class));
    assertThat(Avro.schemaOf(External.class).getTypes())
        .map(Schema::getName)
        .containsExactly("Circle", "Dot", "Pair", "Word", "Corner");
  }

  record Drawing(List<External> a, List<Adjacent> b, @Nullable Internal c, Circle d) {}

  @Test
  void everyFormOfVariantComesBack() {
    List<External> a = List.of(new Circle(2), new Dot(), new Pair(1, 2), new Word("w"), Corner.TOP);
    List<Adjacent> b = a.stream().map(Adjacent.class::cast).toList();
    Circle circle = new Circle(3);
    assertComeBack(
        AVRO.get(Drawing.class),
        new Drawing(a, b, null, circle),
        new Drawing(a, b, circle, circle),
        new Drawing(a, b, new Dot(), circle));
  }

  record Placed(int x, @Flatten Internal shape, @Flatten Optional<Adjacent> label, int y) {}

  record Keyed(int x, @Flatten External shape) {}

  @Test
  void aTypeThatFlattensSealedOnesIsAUnionOfTheCombinations() {
    assertThat(Avro.schemaOf(Placed.class).getTypes())
        .hasSize(12)
        .map(Schema::getName)
        .contains("Placed_Circle_Word", "Placed_Dot_None");
    assertComeBack(
        AVRO.get(Placed.class),
        new Placed(1, new Circle(2), Optional.of(new Word("w")), 3),
        new Placed(1, new Circle(2), Optional.of(new Dot()), 3),
        new Placed(1, new Dot(), Optional.empty(), 3));
    assertComeBack(AVRO.get(Keyed.class), new Keyed(1, new Dot()), new Keyed(1, new Pair(2, 3)));
  }

  sealed interface Outcome<T> {}

  record Done<T>(T value) implements Outcome<T> {}

  record Failed<T>(String why) implements Outcome<T> {}

  record Outcomes(Outcome<Integer> a, Outcome<String> b) {}

  @Test
  void genericVariants() {
    assertComeBack(
        AVRO.get(Outcomes.class),
        new Outcomes(new Done<>(1), new Done<>("b")),
        new Outcomes(new Failed<>("a"), new Failed<>("b")));
  }

  @Tagged(tag = "type")
  sealed interface Open permits Circle, Unknown {}

  @Other
  record Unknown(String type, Value body) implements Open {}

  sealed interface Closed permits Circle, Rest {}

  @Other
  record Rest() implements Closed {}

  private static final String LATER =
      "["
          + record("Star", "tips 'int'")
          + ","
          + record("Round")
          + ","
          + record("point", "n 'int'")
          + "]";

  @Test
  void aWritersBranchesAreMatchedByNameAliasOrTag() {
    for (Class<?> type : List.of(External.class, Adjacent.class, Internal.class)) {
      assertThat(resolve(LATER, "{'Round':{}}", type)).isEqualTo(new Circle(1));
      assertThat(resolve(LATER, "{'point':{'n':1}}", type)).isEqualTo(new Dot());
      assertThat(resolve(record("Circle", "radius 'int'"), "{'radius':4}", type))
          .isEqualTo(new Circle(4));
      assertThat(reading(LATER, type).tryDecode(written(LATER, "{'Star':{'tips':5}}")).problems())
          .singleElement()
          .satisfies(problem -> assertThat(problem.message()).contains("unknown name", "Star"));
    }
  }

  @Test
  void anUnknownBranchGoesToTheOtherVariant() {
    String star = "{'Star':{'tips':5}}";
    assertThat(resolve(LATER, star, Closed.class)).isEqualTo(new Rest());
    Open kept = resolve(LATER, star, Open.class);
    assertThat(kept).isEqualTo(new Unknown("Star", Value.object("type", "Star", "tips", 5)));
    assertComeBack(AVRO.get(Open.class), kept, new Circle(2));
    assertComeBack(AVRO.get(Closed.class), new Rest(), new Circle(2));
  }

  @Test
  void oneRecordIsNotTakenForAnotherOfItsUnion() {
    Codec<Circle> codec = reading(LATER, Circle.class);
    assertThat(codec.decode(written(LATER, "{'Round':{}}"))).isEqualTo(new Circle(1));
    assertProblems(codec, written(LATER, "{'Star':{'tips':5}}"), "INVALID_TYPE $ 0");
  }
}
