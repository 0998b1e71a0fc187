package dev.bytecodec.validation;

import dev.bytecodec.spi.Constraint;
import dev.bytecodec.spi.ConstraintFactory;
import dev.bytecodec.spi.TypeToken;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Annotation;
import java.math.BigDecimal;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * Checks the annotations of {@code jakarta.validation.constraints} as values are decoded. It is
 * installed as a service, so the dependency is all it takes, provided that the class loader of
 * codec-api sees it. Otherwise, or to set the clock, give one to {@code
 * CodecRegistry.Builder.constraints}.
 *
 * <pre>{@code
 * record SignUp(@NotBlank @Size(max = 40) String name, @Min(18) int age, List<@Email String> contacts) {}
 * }</pre>
 *
 * <p>A value that breaks a constraint is a problem of the kind {@code INVALID_VALUE} at its place,
 * whose code is the annotation's simple name, such as {@code Size}. Nothing is checked on encoding.
 *
 * <h2>Types</h2>
 *
 * <p>Each constraint applies to the types that the specification lists. The numeric ones also apply
 * to {@code float} and {@code double}, which count as the shortest decimal that reads back as them.
 * Text of more than 1,000 characters is no number. {@code @Digits} counts the trailing zeros of a
 * {@code BigDecimal} or of text. {@code @Email} takes the empty string, which {@code @NotBlank} is
 * there to refuse, and an address with a dotted or quoted local part at a domain name or IP
 * literal. Text on which a regular expression runs out of stack breaks its constraint, and so does
 * text that it has to read more than about 1,000 times over. Times with an offset or zone are
 * compared as instants.
 *
 * <p>On an {@code OptionalInt}, {@code OptionalLong} or {@code OptionalDouble} a constraint applies
 * to the content. For an {@code Optional} or {@code Patch}, put it on the type argument: the
 * container itself is never null, so {@code @NotNull} on it always holds.
 *
 * <h2>Null and absence</h2>
 *
 * <p>A field is required and not null unless it says otherwise, whatever its constraints; so
 * {@code @Null} needs {@code @Nullable} beside it. {@code @NotNull}, {@code @NotEmpty} and
 * {@code @NotBlank} take that allowance away, also under {@code nullableByDefault}. Such a field is
 * then a {@code MISSING_FIELD} if it is absent and an {@code INVALID_TYPE} if it is null, with the
 * code of the annotation. Nested types are always checked, so {@code @Valid} changes nothing.
 *
 * <h2>Messages</h2>
 *
 * <p>A {@code message} may name the annotation's attributes, as in {@code "at most {max}"}, and
 * escape braces, dollars and backslashes with a backslash. No message quotes the input. The default
 * ones are in English, and {@code ValidationMessages} bundles are not read.
 *
 * <h2>What is refused</h2>
 *
 * <p>These are a {@code DefinitionException} when the codec is made: a custom or composed
 * constraint, one of {@code javax.validation}, one that is not in the default group, group
 * sequences and conversions, an {@code Unwrapping} payload, an expression or a bundle key in a
 * message, attributes that make no sense, and a constraint on a type that it does not apply to.
 *
 * <h2>When they are checked</h2>
 *
 * <p>A constraint on a field judges what is read from the input, or the default, before
 * {@code @AfterDecode}, a setter or a constructor changes it. One on a member that is not decoded,
 * such as {@code @AssertTrue boolean isValid()}, is checked once the object is built. A container
 * or object with a problem inside it is never built, so its own constraints wait until that is
 * mended. Nothing is checked within what an adapter builds by itself, nor on the parameters of
 * methods and constructors that decoding does not call.
 *
 * <h2>In a schema</h2>
 *
 * <p>{@code Codec.jsonSchema} states bounds, sizes, {@code @NotBlank}, the two assertions and
 * nullness. It states a regular expression if it has no flags and no syntax that is Java's alone,
 * and gives {@code @Email} as a {@code format}. It leaves out the constraints on times, the size of
 * a {@code byte[]}, numbers in text, and the fraction of {@code @Digits}.
 */
public final class JakartaConstraints implements ConstraintFactory {
  private final Supplier<Clock> clock;

  /** Makes a factory whose present is that of the system's clock, in the default time zone. */
  public JakartaConstraints() {
    this.clock = Clock::systemDefaultZone;
  }

  /** Makes a factory whose present, for {@code @Past} and its kin, is that of the given clock. */
  public JakartaConstraints(Clock clock) {
    Objects.requireNonNull(clock, "clock");
    this.clock = () -> clock;
  }

  @Override
  public List<Constraint> create(Annotation annotation, TypeToken<?> type) {
    if (!ApiVersion.IS_USABLE) {
      ApiVersion.refuseIfConstraint(annotation);
      return List.of();
    }
    List<Constraint> constraints = new ArrayList<>();
    for (Annotation builtIn : Declarations.builtInsOf(annotation)) {
      try {
        Declarations.checkOptions(builtIn);
        Subject subject = Subject.of(type.rawType());
        Rule rule = rule(builtIn, subject);
        constraints.add(
            new RuleConstraint(
                rule,
                subject,
                builtIn.annotationType().getSimpleName(),
                Messages.of(builtIn, rule.message())));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            "@"
                + builtIn.annotationType().getSimpleName()
                + " cannot be checked: "
                + e.getMessage(),
            e);
      }
    }
    return List.copyOf(constraints);
  }

  private Rule rule(Annotation annotation, Subject subject) {
    return switch (annotation.annotationType().getSimpleName()) {
      case "NotNull" -> notNull(subject);
      case "Null" -> isNull(subject);
      case "AssertTrue" -> is(true, subject);
      case "AssertFalse" -> is(false, subject);
      case "NotEmpty" -> SizeRules.notEmpty(subject);
      case "Size" -> SizeRules.size((Size) annotation, subject);
      case "NotBlank" -> TextRules.notBlank(subject);
      case "Pattern" ->
          TextRules.pattern((jakarta.validation.constraints.Pattern) annotation, subject);
      case "Email" -> TextRules.email((Email) annotation, subject);
      case "Min" ->
          NumberRules.atLeast(
              BigDecimal.valueOf(((Min) annotation).value()), true, subject.number());
      case "Max" ->
          NumberRules.atMost(
              BigDecimal.valueOf(((Max) annotation).value()), true, subject.number());
      case "DecimalMin" -> NumberRules.decimalMin((DecimalMin) annotation, subject.numberOrText());
      case "DecimalMax" -> NumberRules.decimalMax((DecimalMax) annotation, subject.numberOrText());
      case "Digits" -> NumberRules.digits((Digits) annotation, subject.numberOrText());
      case "Positive" -> NumberRules.atLeast(BigDecimal.ZERO, false, subject.number());
      case "PositiveOrZero" -> NumberRules.atLeast(BigDecimal.ZERO, true, subject.number());
      case "Negative" -> NumberRules.atMost(BigDecimal.ZERO, false, subject.number());
      case "NegativeOrZero" -> NumberRules.atMost(BigDecimal.ZERO, true, subject.number());
      case "Past" -> TimeRules.of(subject, clock, order -> order < 0, "must be in the past");
      case "PastOrPresent" ->
          TimeRules.of(subject, clock, order -> order <= 0, "must not be in the future");
      case "Future" -> TimeRules.of(subject, clock, order -> order > 0, "must be in the future");
      case "FutureOrPresent" ->
          TimeRules.of(subject, clock, order -> order >= 0, "must not be in the past");
      default ->
          throw new IllegalArgumentException("it is newer than this release of codec-validation");
    };
  }

  private static Rule notNull(Subject subject) {
    Rule rule = new Rule(value -> true, "must not be null", Map.of());
    return subject.isContainerOfOne() ? rule : rule.refusingNull();
  }

  private static Rule isNull(Subject subject) {
    subject.require(
        !subject.declared().isPrimitive() && !subject.isContainerOfOne(), "what can be null");
    return new Rule(value -> false, "must be null", Map.of("type", "null"));
  }

  private static Rule is(boolean expected, Subject subject) {
    subject.require(subject.is(Boolean.class), "booleans");
    return new Rule(
        value -> value.equals(expected), "must be " + expected, Map.of("const", expected));
  }
}
