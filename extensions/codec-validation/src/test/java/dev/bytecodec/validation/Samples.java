package dev.bytecodec.validation;

import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.value.Value;
import jakarta.validation.constraints.AssertFalse;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Future;
import jakarta.validation.constraints.FutureOrPresent;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Negative;
import jakarta.validation.constraints.NegativeOrZero;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Null;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.PastOrPresent;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * Types with every built-in constraint, and values around their limits. Every field may be absent.
 */
@SuppressWarnings("ArrayRecordComponent") // The records are never compared.
final class Samples {
  static final Clock CLOCK =
      Clock.fixed(Instant.parse("2024-02-29T10:15:30Z"), ZoneOffset.ofHours(2));
  static final CodecRegistry CHECKING =
      Codecs.builder().nullableByDefault().constraints(new JakartaConstraints(CLOCK)).build();

  private Samples() {}

  record Numbers(
      @Min(1) @Max(10) Integer a,
      @Min(-1) Byte b,
      @Max(Long.MAX_VALUE - 1) Long c,
      @Positive BigInteger d,
      @PositiveOrZero Short e,
      @Negative BigDecimal f,
      @NegativeOrZero Double g,
      @DecimalMin("0.1") @DecimalMax("10") Double h,
      @DecimalMin(value = "0.1", inclusive = false) @DecimalMax(value = "1e1", inclusive = false)
          BigDecimal i,
      @Min(1) @Min(5) Long j,
      @Min(1) OptionalInt k,
      @Max(1) OptionalLong l,
      @Positive OptionalDouble m,
      Optional<@Min(2) Integer> n,
      @Digits(integer = 1, fraction = 0) Integer o,
      @Max(10) Float p) {}

  record Texts(
      @Size(min = 2, max = 3) String a,
      @Pattern(regexp = "[a-c]+|\\d") String b,
      @Pattern(regexp = "\\S+\\s?") String c,
      @Pattern.List({@Pattern(regexp = "a.*"), @Pattern(regexp = ".*c")}) String d,
      @Null String e,
      Optional<@Size(max = 1) String> f) {}

  record Containers(
      @Size(min = 1, max = 2) List<@NotBlank String> a,
      @Size(max = 1) String[] b,
      @Size(max = 1) int[] c,
      @Size(min = 1) Map<@Size(max = 1) String, @NotNull @Positive Integer> d,
      List<@NotEmpty List<@AssertTrue Boolean>> e,
      @AssertFalse Boolean f) {}

  /** What a schema does not state. */
  record Unstated(
      @Digits(integer = 2, fraction = 1) BigDecimal a,
      @Digits(integer = 2, fraction = 1) Double b,
      @Digits(integer = 2, fraction = 1) String c,
      @DecimalMin("0.1") String d,
      @DecimalMax(value = "10", inclusive = false) String e,
      @Pattern(
              regexp = "a.c",
              flags = {Pattern.Flag.CASE_INSENSITIVE, Pattern.Flag.DOTALL})
          String f,
      @Email String g,
      @Email(regexp = ".*\\.ORG", flags = Pattern.Flag.CASE_INSENSITIVE) String h,
      @Size(max = 2) byte[] i,
      @Pattern(regexp = "\\p{Lower}++") String j) {}

  record Times(
      @Past @FutureOrPresent Instant a,
      @PastOrPresent @Future LocalDate b,
      @Past @Future LocalDateTime c,
      @Past @Future LocalTime d,
      @Past @Future OffsetTime e,
      @Past @Future OffsetDateTime f,
      @Past @Future ZonedDateTime g,
      @Past @Future Year h,
      @Past @Future YearMonth i,
      @Past @Future MonthDay j) {}

  private static final String VALUES =
      """
      [null, true, false, -2, -1, 0, 1, 2, 4, 5, 9, 10, 11, 99, 100, 0.1, 0.09, 0.11, -0.5, 9.99, 10.5, 1.50, 99.9, 1e1, 1e30,
       9223372036854775806, 9223372036854775807,
       "", " ", "\\t\\n", "a", "ab", "abc", "abcd", "ABC", "a\\nc", "a b", "a ", "7", "77", "0.1", "0.09", "10", "1.50", "123", "AQI=",
       "a@example.org", "a.b+c@sub.example.com", "a@localhost", "a@", "@b", "a@@b", "a..b@c", ".a@b", "a.@b", "a b@c", "a@b c",
       "\\"a b\\"@c", "\\"a@b\\"@c", "a@b.", "a@.b", "a@b..c", "a@-b.c", "a@b-.c", "a@b-c.d", "ü@bücher.example", "a@[192.0.2.1]",
       "a@[IPv6:2001:db8::1]", "a@[b]", "o'a@b.c", "a(b)@c",
       [], [""], ["a"], ["a", " "], ["a", "b", "c"], [null], [1], [1, 2], [[]], [[true]], [[true, false]], [[null]],
       {}, {"a": 1}, {"ab": 1}, {"a": 0}, {"a": null},
       "2024-02-29T10:15:29Z", "2024-02-29T12:15:30+02:00", "2024-02-29T10:15:31Z", "2024-02-29T11:15:31+02:00",
       "2024-02-28", "2024-02-29", "2024-03-01", "2024-02-29T12:15:29", "2024-02-29T12:15:30", "2024-02-29T12:15:31",
       "12:15:29", "12:15:30", "12:15:31", "10:15:29Z", "12:15:30+02:00", "10:15:31Z", "2023", "2024", "2025",
       "2024-01", "2024-02", "2024-03", "--02-28", "--02-29", "--03-01"]
      """;

  static List<Value> values() {
    return Codecs.get(Value.class).decode(VALUES).elements();
  }

  /** Returns each field of a type with each value, as documents of one entry. */
  static List<String> documents(Class<?> type) {
    List<String> documents = new ArrayList<>();
    for (Value value : values()) {
      Arrays.stream(type.getRecordComponents())
          .forEach(field -> documents.add(Value.object(field.getName(), value).toString()));
    }
    return documents;
  }
}
