package dev.bytecodec.validation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Problem;
import dev.bytecodec.Result;
import dev.bytecodec.value.Value;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Decoding finds the violations that the reference implementation finds in the same value. */
class HibernateAgreementTest {
  private static final Validator HIBERNATE =
      Validation.byDefaultProvider()
          .configure()
          .messageInterpolator(new Verbatim())
          .clockProvider(() -> Samples.CLOCK)
          .buildValidatorFactory()
          .getValidator();

  /** Messages are not compared, so they need no expression language. */
  private static final class Verbatim implements MessageInterpolator {
    @Override
    public String interpolate(String template, Context context) {
      return template;
    }

    @Override
    public String interpolate(String template, Context context, Locale locale) {
      return template;
    }
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        Samples.Numbers.class,
        Samples.Texts.class,
        Samples.Containers.class,
        Samples.Unstated.class,
        Samples.Times.class
      })
  void violationsAgree(Class<?> type) {
    Set<String> violated = new HashSet<>();
    for (RecordComponent field : type.getRecordComponents()) {
      // A generic type has no annotations, so its codec checks nothing.
      Codec<Object> unchecked = Samples.CHECKING.get(field.getGenericType());
      for (Value value : Samples.values()) {
        Result<Object> plain = unchecked.tryDecode(value.toString());
        if (plain.isOk()) {
          List<String> expected =
              HIBERNATE.validateValue(type, field.getName(), plain.value()).stream()
                  .map(
                      violation ->
                          violation
                              .getConstraintDescriptor()
                              .getAnnotation()
                              .annotationType()
                              .getSimpleName())
                  .toList();
          compare(
              Samples.CHECKING.get(type),
              Value.object(field.getName(), value),
              expected,
              field.getGenericType() instanceof ParameterizedType);
          if (!expected.isEmpty()) {
            violated.add(field.getName());
          }
        }
      }
    }
    assertThat(violated)
        .as("every field is seen to fail")
        .hasSize(type.getRecordComponents().length);
  }

  /** A container with a bad element is never built, so its own constraints are not reached. */
  private static void compare(
      Codec<?> codec, Value document, List<String> expected, boolean container) {
    List<Problem> problems = codec.tryDecode(document.toString()).problems();
    if (container) {
      assertThat(problems.isEmpty())
          .as("%s breaks %s", document, expected)
          .isEqualTo(expected.isEmpty());
    } else {
      assertThat(problems)
          .extracting(Problem::code)
          .as("%s", document)
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }
}
