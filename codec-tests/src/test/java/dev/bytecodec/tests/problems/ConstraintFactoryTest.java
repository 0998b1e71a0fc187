package dev.bytecodec.tests.problems;

import static dev.bytecodec.Problem.Kind.INVALID_VALUE;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertProblems;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.DefinitionException;
import dev.bytecodec.Problem;
import dev.bytecodec.spi.Constraint;
import dev.bytecodec.spi.TypeToken;
import dev.bytecodec.spi.Violation;
import java.lang.annotation.Annotation;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Annotations of the user's own become constraints through a factory. */
class ConstraintFactoryTest {
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.FIELD, ElementType.TYPE_USE})
  @interface MultipleOf {
    int value();
  }

  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.FIELD)
  @interface Given {}

  record Crate(
      @MultipleOf(6) int eggs, List<@MultipleOf(2) Integer> shoes, @Given @Nullable String label) {}

  record Mislabelled(@MultipleOf(2) String name) {}

  record Faulty(@MultipleOf(0) int count) {}

  private static final CodecRegistry REGISTRY =
      Codecs.builder().constraints(ConstraintFactoryTest::create).build();

  private static List<Constraint> create(Annotation annotation, TypeToken<?> type) {
    if (annotation instanceof MultipleOf multiple) {
      if (type.rawType() != int.class && type.rawType() != Integer.class) {
        throw new IllegalArgumentException("only an int can be a multiple");
      }
      return List.of(
          value ->
              (int) value % multiple.value() == 0
                  ? null
                  : new Violation("multiple", "must be a multiple of " + multiple.value()));
    }
    return annotation instanceof Given ? List.of(new NotNull()) : List.of();
  }

  private static final class NotNull implements Constraint {
    @Override
    public @Nullable Violation check(Object value) {
      return null;
    }

    @Override
    public Violation checkNull() {
      return new Violation("given", "must be given");
    }
  }

  @Test
  void violationsJoinTheOtherProblemsOnceEach() {
    List<Problem> problems =
        assertProblems(
            REGISTRY.get(Crate.class),
            json("{'eggs':7,'shoes':[2,3,''],'label':null}"),
            "INVALID_VALUE $.eggs",
            "INVALID_VALUE $.shoes[1]",
            "INVALID_TYPE $.shoes[2]",
            "INVALID_TYPE $.label");
    assertThat(problems.get(0).code()).isEqualTo("multiple");
    assertThat(problems.get(0).message()).isEqualTo("must be a multiple of 6");
    assertProblems(
        REGISTRY.get(Crate.class), json("{'eggs':6,'shoes':[]}"), "MISSING_FIELD $.label");
  }

  @Test
  void goodValuesPassAndOtherRegistriesAreUntouched() {
    assertDecodes(
        REGISTRY.get(Crate.class),
        json("{'eggs':6,'shoes':[2],'label':''}"),
        new Crate(6, List.of(2), ""));
    assertDecodes(
        Codecs.get(Crate.class), json("{'eggs':7,'shoes':[3]}"), new Crate(7, List.of(3), null));
  }

  @Test
  void aFactoryMayRefuseAnAnnotation() {
    assertThat(
            assertThrows(DefinitionException.class, () -> REGISTRY.get(Mislabelled.class))
                .reasons())
        .singleElement()
        .asString()
        .contains("name", "only an int can be a multiple");
  }

  @Test
  void aConstraintThatThrowsFailsTheValue() {
    assertThat(
            assertRefused(REGISTRY.get(Faulty.class), json("{'count':1}"), INVALID_VALUE, "$.count")
                .cause())
        .isInstanceOf(ArithmeticException.class);
  }
}
