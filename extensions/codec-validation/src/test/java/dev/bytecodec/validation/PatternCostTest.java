package dev.bytecodec.validation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codecs;
import dev.bytecodec.Problem;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Pattern;
import java.util.List;
import org.junit.jupiter.api.Test;

class PatternCostTest {
  record Backtracking(@Pattern(regexp = "(.*a){20}") String text) {}

  record Address(@Email(regexp = "(.*a){20}") String text) {}

  record Password(@Pattern(regexp = "(?=.*\\d)(?=.*[a-z])(?=.*[A-Z]).{8,}") String text) {}

  private static List<Problem> problems(Class<?> type, String text) {
    return Codecs.get(type).tryDecode("{\"text\":\"" + text + "\"}").problems();
  }

  @Test
  void refusesTextOnWhichAnExpressionBacktracksWithoutEnd() {
    for (Class<?> type : List.of(Backtracking.class, Address.class)) {
      assertThat(problems(type, "a".repeat(60) + "@b.c"))
          .extracting(Problem::message)
          .containsExactly(
              "cannot be checked: the regular expression passes the limit of 1000 reads for each character");
    }
  }

  @Test
  void textThatExhaustsTheStackIsNoMismatch() {
    record Grouped(@Pattern(regexp = "(a|b)*") String text) {}
    assertThat(problems(Grouped.class, "ab".repeat(500_000)))
        .extracting(Problem::message)
        .singleElement()
        .asString()
        .startsWith("cannot be checked: the regular expression needs more stack");
  }

  @Test
  void takesLongTextThatIsReadAFewTimes() {
    assertThat(problems(Password.class, "1aA" + "-".repeat(500_000))).isEmpty();
  }
}
