package dev.bytecodec.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bytecodec.Codecs;
import dev.bytecodec.DefinitionException;
import dev.bytecodec.Problem;
import jakarta.validation.GroupSequence;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Null;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import jakarta.validation.groups.ConvertGroup;
import jakarta.validation.valueextraction.Unwrapping;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hibernate.validator.constraints.Length;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What cannot be honoured is refused when the codec is made, with its place and the reason. */
class RefusalTest {
  interface Update {}

  @Retention(RetentionPolicy.RUNTIME)
  @jakarta.validation.Constraint(validatedBy = {})
  @NotBlank
  @interface Composed {}

  record Custom(@Length(max = 1) String x) {}

  record Repeated(@Length(max = 1) @Length(min = 1) String x) {}

  record UsesComposed(@Composed String x) {}

  @Composed
  record OnClass(String x) {}

  record Grouped(@NotNull(groups = Update.class) String x) {}

  @GroupSequence({Update.class, Sequenced.class})
  record Sequenced(String x) {}

  record Converting(@Valid @ConvertGroup(to = Update.class) AlsoDefault x) {}

  record Unwrapped(@NotNull(payload = Unwrapping.Unwrap.class) Optional<String> x) {}

  record Expression(@Size(message = "not ${validatedValue}") String x) {}

  record Bundle(@Size(message = "{app.size}") String x) {}

  record Brace(@Size(message = "a { b") String x) {}

  record SizeOfInt(@Size(max = 1) int x) {}

  record MinOfText(List<@Min(1) String> x) {}

  record BlankOptional(@NotBlank Optional<String> x) {}

  record PastText(@Past String x) {}

  record TrueText(@AssertTrue String x) {}

  record NullInt(@Null int x) {}

  record Backwards(@Size(min = 2, max = 1) String x) {}

  record NoNumber(@DecimalMin("one") int x) {}

  record NoDigits(@Digits(integer = -1, fraction = 0) int x) {}

  record Malformed(@Pattern(regexp = "(") String x) {}

  static Stream<Arguments> refusals() {
    return Stream.of(
        Arguments.of(
            Custom.class,
            "Custom.x: @Length cannot be checked: it is a custom or composed constraint"),
        Arguments.of(Repeated.class, "@Length cannot be checked"),
        Arguments.of(UsesComposed.class, "@Composed cannot be checked"),
        Arguments.of(OnClass.class, "@Composed cannot be checked"),
        Arguments.of(Grouped.class, "it is in the group Update"),
        Arguments.of(Sequenced.class, "GroupSequence cannot be honoured"),
        Arguments.of(Converting.class, "ConvertGroup cannot be honoured"),
        Arguments.of(Unwrapped.class, "Unwrapping payload"),
        Arguments.of(Expression.class, "the expression ${validatedValue}"),
        Arguments.of(Bundle.class, "the bundle key {app.size}"),
        Arguments.of(Brace.class, "a lone {"),
        Arguments.of(
            SizeOfInt.class,
            "@Size cannot be checked: it applies to text, collections, maps and arrays, not to int"),
        Arguments.of(MinOfText.class, "it applies to numbers, not to String"),
        Arguments.of(BlankOptional.class, "put it on the type argument"),
        Arguments.of(PastText.class, "it applies to dates and times"),
        Arguments.of(TrueText.class, "it applies to booleans"),
        Arguments.of(NullInt.class, "it applies to what can be null"),
        Arguments.of(Backwards.class, "no size is from 2 to 1"),
        Arguments.of(NoNumber.class, "\"one\" is not a number"),
        Arguments.of(NoDigits.class, "cannot be negative"),
        Arguments.of(Malformed.class, "its regular expression is malformed"));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void isRefused(Class<?> type, String reason) {
    assertThatThrownBy(() -> Codecs.get(type))
        .isInstanceOf(DefinitionException.class)
        .hasMessageContaining(reason);
  }

  record AlsoDefault(
      @Min(
              value = 1,
              groups = {Update.class, jakarta.validation.groups.Default.class})
          int x) {}

  @Test
  void aConstraintThatIsAlsoInTheDefaultGroupIsChecked() {
    assertThat(Codecs.get(AlsoDefault.class).tryDecode("{\"x\":0}").problems())
        .extracting(Problem::code)
        .containsExactly("Min");
  }
}
