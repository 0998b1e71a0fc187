package dev.bytecodec.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.Problem;
import dev.bytecodec.spi.Adapter;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.chrono.JapaneseDate;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a broken constraint is reported as, with nothing set up but the dependency. */
class ViolationTest {
  record SignUp(
      @NotBlank @Size(max = 5) String name,
      @Min(18) int age,
      List<@Email String> contacts,
      @Valid Address address) {}

  record Address(@Pattern(regexp = "\\d{4}") String zip, boolean main) {}

  @Test
  void violationsJoinTheOtherProblemsInOrder() {
    List<Problem> problems =
        Codecs.get(SignUp.class)
            .tryDecode(
                """
        {"name":"      ","age":17,"contacts":["a@b.c","secret"],"address":{"zip":"secret","main":1}}
        """)
            .problems();
    assertThat(problems)
        .extracting(Problem::path, Problem::kind, Problem::code)
        .containsExactly(
            tuple("$.name", Problem.Kind.INVALID_VALUE, "NotBlank"),
            tuple("$.name", Problem.Kind.INVALID_VALUE, "Size"),
            tuple("$.age", Problem.Kind.INVALID_VALUE, "Min"),
            tuple("$.contacts[1]", Problem.Kind.INVALID_VALUE, "Email"),
            tuple("$.address.zip", Problem.Kind.INVALID_VALUE, "Pattern"),
            tuple("$.address.main", Problem.Kind.INVALID_TYPE, ""));
    assertThat(problems.get(1).message()).endsWith("must have a length of at most 5");
    assertThat(problems).noneMatch(problem -> problem.message().contains("secret"));
  }

  record Worded(
      @Size(min = 2, max = 3, message = "from {min} to {max}, \\{ok\\} \\\\") String a,
      @Min(value = 5, message = "at least ${value}") int b,
      @Max(value = 5, message = "b {jakarta.validation.constraints.Max.message}!") int c,
      @Pattern(regexp = "x{2}", flags = Pattern.Flag.DOTALL, message = "{regexp} {flags}")
          String d) {}

  @Test
  void messagesHaveTheirAttributesFilledIn() {
    assertThat(
            Codecs.get(Worded.class)
                .tryDecode("{\"a\":\"\",\"b\":1,\"c\":6,\"d\":\"${1+1}\"}")
                .problems())
        .extracting(problem -> problem.cause().getMessage())
        .containsExactly(
            "from 2 to 3, {ok} \\", "at least $5", "b must be at most 5!", "x{2} [DOTALL]");
  }

  record Extreme(
      @Max(5) @Digits(integer = 3, fraction = 2) BigDecimal a,
      @Max(5) @Digits(integer = 3, fraction = 0) BigInteger b,
      @DecimalMax("5") @Digits(integer = 3, fraction = 2) String c,
      @DecimalMax("0.1") Float d,
      @Max(9007199254740992L) Long e,
      @Pattern(regexp = "(a|b)*") String f,
      @Email String g,
      @PositiveOrZero Double h) {}

  private static List<String> codes(String field, String value) {
    return Samples.CHECKING
        .get(Extreme.class)
        .tryDecode("{\"" + field + "\":" + value + "}")
        .problems()
        .stream()
        .map(Problem::code)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "a, 1e10000, Max Digits",
    "a, 1e-10000, Digits",
    "a, 5.000000000000000000001, Max Digits",
    "b, 1e10000, Max Digits",
    "c, '\"1e2147483647\"', DecimalMax Digits",
    "c, '\"-1e-2147483647\"', Digits",
    "c, '\"1e9999999999\"', DecimalMax Digits",
    "d, 0.1, ''",
    "d, 0.10000001, DecimalMax",
    "e, 9007199254740993, Max",
    "h, -0.0, ''"
  })
  void numbersAreComparedExactlyAtAnyMagnitude(String field, String value, String expected) {
    assertThat(String.join(" ", codes(field, value))).isEqualTo(expected);
  }

  @Test
  void longTextIsAViolationAndNoCrash() {
    assertThat(codes("c", '"' + "1".repeat(1_000_000) + '"'))
        .containsExactly("DecimalMax", "Digits");
    assertThat(codes("f", '"' + "ab".repeat(500_000) + '"')).containsExactly("Pattern");
    assertThat(codes("g", "\"a@" + "b.".repeat(500_000) + "c\"")).containsExactly("Email");
    assertThat(codes("f", "\"abab\"")).isEmpty();
  }

  @Test
  void whatIsNotFiniteHasASideOrNone() {
    Predicate<Object> positive =
        NumberRules.atLeast(BigDecimal.ZERO, false, Subject.of(double.class)).test();
    assertThat(positive)
        .accepts(Double.POSITIVE_INFINITY)
        .rejects(Double.NEGATIVE_INFINITY, Double.NaN, Float.NaN);
  }

  @Test
  void thePresentIsTheSameAtAnyOffset() {
    String document = "{\"e\":\"11:15:30+01:00\",\"f\":\"2024-02-29T11:15:30+01:00\"}";
    assertThat(Samples.CHECKING.get(Samples.Times.class).tryDecode(document).problems())
        .extracting(Problem::code)
        .containsExactly("Past", "Future", "Past", "Future");
  }

  record Insisting(@NotBlank(message = "give a name") String name) {}

  @ParameterizedTest
  @ValueSource(strings = {"{}", "{\"name\":null}", "{\"name\":\" \"}"})
  void nullAndAbsenceHaveTheConstraintsWords(String document) {
    List<Problem> problems = Codecs.get(Insisting.class).tryDecode(document).problems();
    assertThat(problems)
        .extracting(Problem::path, Problem::code)
        .containsExactly(tuple("$.name", "NotBlank"));
    assertThat(problems.get(0).message()).endsWith("give a name");
  }

  record Old(@Past Date date, @Past Calendar calendar, @Past JapaneseDate japanese) {}

  @Test
  @SuppressWarnings("JavaUtilDate") // It is what is tested.
  void timesThatNeedAnAdapterAreChecked() {
    Codec<Old> codec =
        Codecs.builder()
            .constraints(new JakartaConstraints(Samples.CLOCK))
            .adapter(Date.class, Adapter.via(Instant.class, Date::from, Date::toInstant))
            .adapter(
                Calendar.class,
                Adapter.via(
                    ZonedDateTime.class,
                    GregorianCalendar::from,
                    time -> ((GregorianCalendar) time).toZonedDateTime()))
            .adapter(
                JapaneseDate.class,
                Adapter.via(LocalDate.class, JapaneseDate::from, LocalDate::from))
            .build()
            .get(Old.class);
    String document =
        "{\"date\":\"DAYT10:15:30Z\",\"calendar\":\"DAYT10:15:30Z\",\"japanese\":\"DAY\"}";
    assertThat(codec.tryDecode(document.replace("DAY", "2024-02-28")).problems()).isEmpty();
    assertThat(codec.tryDecode(document.replace("DAY", "2024-02-29")).problems())
        .extracting(Problem::code)
        .containsExactly("Past", "Past", "Past");
  }

  record Present(
      @NotNull String a,
      @NotEmpty List<String> b,
      @NotBlank @Nullable String c,
      @NotNull Optional<String> d,
      @Size(min = 1) String e) {}

  @ParameterizedTest
  @ValueSource(strings = {"{}", "{\"a\":null,\"b\":null,\"c\":null,\"d\":null,\"e\":null}"})
  void threeConstraintsTakeAwayTheAllowanceForNull(String document) {
    assertThat(Samples.CHECKING.get(Present.class).tryDecode(document).problems())
        .extracting(Problem::path)
        .containsExactly("$.a", "$.b", "$.c");
  }
}
