package dev.bytecodec.form;

import static dev.bytecodec.form.Forms.REGISTRY;
import static dev.bytecodec.form.Forms.assertReads;
import static dev.bytecodec.form.Forms.assertWrites;
import static dev.bytecodec.form.Forms.problems;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codecs;
import dev.bytecodec.Problem;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.LastWins;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.annotation.Untagged;
import dev.bytecodec.value.Patch;
import dev.bytecodec.value.Value;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Text, its escapes, and the values that it stands for. */
class ScalarsTest {
  record Query(String q) {}

  @Test
  void blankLinesAtTheEndOfAFileAreNoData() {
    record Note(String a) {}
    assertReads(new Note("x "), "a=x ", "a=x \n", "a=x \r\n \t\r\n  ");
  }

  @Test
  void escapes() {
    assertWrites(Query.class, new Query("a b+c&d=é🚀%"), "q=a+b%2Bc%26d%3D%C3%A9%F0%9F%9A%80%25");
    assertReads(new Query("é=a b;c"), "q=%c3%a9=a%20b;c", "?q=é=a b;c", "&&%71=é=a+b;c&\r\n");
  }

  @Test
  void badEscapesAreRefusedWhereTheyStand() {
    for (String bad : new String[] {"%", "%4", "%zz", "%E9", "%C0%AF", "%ED%A0%80", "%C3a"}) {
      assertThat(problems(Query.class, "q=ab" + bad)).as(bad).containsExactly("SYNTAX $.q 5");
      assertThat(problems(Query.class, "q=a&x=" + bad)).as(bad).containsExactly("SYNTAX $.x 7");
      assertThat(problems(Query.class, "x" + bad + "=1&q=a")).as(bad).containsExactly("SYNTAX $ 2");
    }
  }

  @Test
  void encodingsOfAFile() {
    assertThat(REGISTRY.get(Query.class).decode("\uFEFFq=é\r\n".getBytes(UTF_8)).q())
        .isEqualTo("é");
    assertThat(REGISTRY.get(Query.class).decode("q=é".getBytes(UTF_16)).q()).isEqualTo("é");
    assertThat(REGISTRY.get(Query.class).tryDecode("q=éa".getBytes(ISO_8859_1)).problems())
        .extracting(Problem::kind)
        .containsExactly(Problem.Kind.SYNTAX);
  }

  record Edit(Patch<String> note, Patch<Integer> age) {}

  @Test
  void absentEmptyAndNullDiffer() {
    assertWrites(Edit.class, new Edit(Patch.absent(), Patch.absent()), "");
    assertWrites(Edit.class, new Edit(Patch.of(""), Patch.of(0)), "note=&age=0");
    assertWrites(Edit.class, new Edit(Patch.ofNull(), Patch.ofNull()), "note&age");
    assertReads(new Edit(Patch.absent(), Patch.ofNull()), "age=");
    assertReads(new Query(""), "q=", "q");
    assertThat(problems(Query.class, "")).containsExactly("MISSING_FIELD $.q 1");
  }

  record Order(int count, BigDecimal price, @Default boolean gift, Optional<LocalDate> due) {}

  @Test
  void whatABrowserSends() {
    assertReads(
        new Order(7, new BigDecimal("0.50"), true, Optional.empty()),
        "count=007&price=.50&gift=on&due=",
        "count=+7&price=%2B0.50&gift=1");
    assertThat(problems(Order.class, "count=&price=1,5&gift=maybe&due=1.2.2024&count=2"))
        .containsExactly(
            "INVALID_TYPE $.count 1",
            "INVALID_TYPE $.price 8",
            "INVALID_TYPE $.gift 18",
            "INVALID_VALUE $.due 29",
            "DUPLICATE_FIELD $.count 42");
  }

  @LastWins
  record Terms(boolean agreed) {}

  @Test
  void aCheckboxAfterItsHiddenField() {
    assertReads(new Terms(true), "agreed=0&agreed=1");
    assertReads(new Terms(false), "agreed=0");
  }

  @Untagged({Name.class, Serial.class})
  sealed interface Id {}

  @Transparent
  record Name(String text) implements Id {}

  @Transparent
  record Serial(int value) implements Id {}

  record Lookup(Id id, Value extra) {}

  @Test
  void whereTheTypeIsOpenAnEscapeMarksAString() {
    assertWrites(Lookup.class, new Lookup(new Serial(5), Value.of(true)), "id=5&extra=true");
    assertWrites(Lookup.class, new Lookup(new Name("5"), Value.of("true")), "id=%35&extra=%74rue");
    assertWrites(
        Lookup.class,
        new Lookup(new Name("3000000000"), Value.of("007")),
        "id=3000000000&extra=007");
  }

  @Test
  void hiddenInputIsNotQuoted() {
    var codec = Codecs.builder().format(Form.format()).hideInput().build().get(Query.class);
    assertThat(codec.tryDecode("q=%zq").problems()).singleElement().asString().doesNotContain("%z");
  }
}
