package dev.bytecodec.avro;

import static dev.bytecodec.avro.Fixtures.AVRO;
import static dev.bytecodec.avro.Fixtures.record;
import static dev.bytecodec.avro.Fixtures.resolve;
import static java.util.concurrent.TimeUnit.MICROSECONDS;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.DefinitionException;
import dev.bytecodec.Ignored;
import dev.bytecodec.annotation.Coerce;
import dev.bytecodec.annotation.Creator;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.EncodeAs;
import dev.bytecodec.annotation.Epoch;
import dev.bytecodec.annotation.Flatten;
import dev.bytecodec.annotation.IgnoreCase;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.Skip;
import dev.bytecodec.annotation.TimePattern;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.annotation.Tuple;
import dev.bytecodec.avro.annotation.AvroDecimal;
import dev.bytecodec.avro.annotation.AvroName;
import dev.bytecodec.avro.annotation.AvroTime;
import dev.bytecodec.value.Patch;
import dev.bytecodec.value.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Wherever one of Avro's annotations stands, it is in the schema, or is refused, or is reported as
 * ignored. Each class below carries one annotation, and is a case by being in its group.
 */
@SuppressWarnings("unused") // The members are found by reflection.
class AnnotationsTest {
  @Transparent
  record Moment(Instant at) {}

  record Inner(int n) {}

  enum Color {
    RED
  }

  /** The schema shows {@code timestamp-millis}, the precision 7 or the name {@code Stated}. */
  interface Honoured {
    record Component(@AvroTime(MILLISECONDS) Instant at) {}

    record InOptional(@AvroTime(MILLISECONDS) Optional<Instant> at) {}

    record InPatch(@AvroTime(MILLISECONDS) Patch<Instant> at) {}

    record InMapOfLists(@AvroTime(MILLISECONDS) Map<String, List<Instant>> at) {}

    record AroundTransparent(@AvroTime(MILLISECONDS) Moment at) {}

    record BesideEpoch(@AvroTime(MILLISECONDS) @Epoch(MILLISECONDS) Instant at) {}

    record Decimal(@AvroDecimal(precision = 7, scale = 2) BigDecimal amount) {}

    record Integers(@AvroDecimal(precision = 7) List<BigInteger> amounts) {}

    record DecimalEpoch(@AvroDecimal(precision = 7) @Epoch(SECONDS) Instant at) {}

    @Tuple
    record Element(@AvroTime(MILLISECONDS) Instant at) {}

    record Flattened(@Flatten Component inner) {}

    class PublicField {
      @AvroTime(MILLISECONDS)
      public Instant at;
    }

    class Inherited extends PublicField {}

    class PrivateField {
      @AvroTime(MILLISECONDS)
      private Instant at;

      public Instant getAt() {
        return at;
      }

      public void setAt(Instant at) {
        this.at = at;
      }
    }

    class Getter {
      private Instant at;

      @AvroTime(MILLISECONDS)
      public Instant getAt() {
        return at;
      }

      public void setAt(Instant at) {
        this.at = at;
      }
    }

    class Setter {
      private Instant at;

      public Instant getAt() {
        return at;
      }

      @AvroTime(MILLISECONDS)
      public void setAt(Instant at) {
        this.at = at;
      }
    }

    class CreatorParameter {
      public final Instant at;

      @Creator
      CreatorParameter(@Rename("at") @AvroTime(MILLISECONDS) Instant at) {
        this.at = at;
      }
    }

    sealed interface InVariant {
      record One(@AvroTime(MILLISECONDS) Instant at) implements InVariant {}
    }

    sealed interface OnInterface {
      @AvroTime(MILLISECONDS)
      Instant at();

      record One(Instant at) implements OnInterface {}
    }

    @AvroName("Stated")
    record NamedRecord(int n) {}

    @AvroName("Stated")
    @Tuple
    record NamedTuple(int n) {}

    @AvroName("Stated")
    class NamedClass {
      public int n;
    }

    @AvroName("Stated")
    enum NamedEnum {
      A
    }

    sealed interface NamedVariant {
      @AvroName("Stated")
      record One() implements NamedVariant {}
    }

    sealed interface NamedTransparentVariant {
      @AvroName("Stated")
      @Transparent
      record One(int n) implements NamedTransparentVariant {}
    }
  }

  interface Refused {
    record OnLong(@AvroTime(MILLISECONDS) long at) {}

    record OnString(@AvroTime(MILLISECONDS) String at) {}

    record OnDate(@AvroTime(MILLISECONDS) LocalDate at) {}

    record OnOffset(@AvroTime(MILLISECONDS) OffsetDateTime at) {}

    record OnDuration(@AvroTime(MILLISECONDS) Duration at) {}

    record OnKey(@AvroTime(MILLISECONDS) Map<Instant, String> at) {}

    record OnRecord(@AvroTime(MILLISECONDS) Inner at) {}

    record OnEnum(@AvroTime(MILLISECONDS) Color at) {}

    record OnValue(@AvroTime(MILLISECONDS) Value at) {}

    record InSeconds(@AvroTime(SECONDS) Instant at) {}

    record OtherEpoch(@AvroTime(MILLISECONDS) @Epoch(SECONDS) Instant at) {}

    record WithPattern(@AvroTime(MILLISECONDS) @TimePattern("yyyy-MM-dd") LocalDate at) {}

    record DecimalOnDouble(@AvroDecimal(precision = 7) double amount) {}

    record DecimalOnLong(@AvroDecimal(precision = 7) long amount) {}

    record DecimalOnKey(@AvroDecimal(precision = 7) Map<BigDecimal, String> amounts) {}

    record DecimalOnValue(@AvroDecimal(precision = 7) Value amount) {}

    record ScaledInteger(@AvroDecimal(precision = 7, scale = 1) BigInteger amount) {}
  }

  /** The schema is as it would be without the annotation. */
  interface Reported {
    @Transparent
    record InTransparent(@AvroTime(MILLISECONDS) Instant at) {}

    @Transparent
    record DecimalInTransparent(@AvroDecimal(precision = 7) BigDecimal amount) {}

    record Holder(List<InTransparent> all) {}

    record OnFlatten(@AvroTime(MILLISECONDS) @Flatten Inner inner) {}

    class OnSkipped {
      public int n;

      @Skip
      @AvroTime(MILLISECONDS)
      public Instant at;
    }

    class OnPrivate {
      public int n;

      @AvroTime(MILLISECONDS)
      private Instant at;
    }

    class OnStatic {
      public int n;

      @AvroTime(MILLISECONDS)
      static Instant at;
    }

    class OnOtherMethod {
      public int n;

      @AvroTime(MILLISECONDS)
      Instant deadline() {
        return Instant.EPOCH;
      }
    }

    class OnEncodeAs {
      @Creator
      OnEncodeAs(Instant at) {}

      @EncodeAs
      @AvroTime(MILLISECONDS)
      Instant at() {
        return Instant.EPOCH;
      }
    }

    class Disagreeing {
      @AvroTime(MICROSECONDS)
      private Instant at;

      @AvroTime(MICROSECONDS)
      public Instant getAt() {
        return at;
      }

      @AvroTime(MILLISECONDS)
      public void setAt(Instant at) {
        this.at = at;
      }
    }

    sealed interface InTransparentVariant {
      @Transparent
      record One(@AvroTime(MILLISECONDS) Instant at) implements InTransparentVariant {}
    }

    @AvroName("Stated")
    @Transparent
    record NamedTransparent(int n) {}

    @AvroName("Stated")
    sealed interface NamedSealed {
      record One() implements NamedSealed {}
    }

    class UnderNamedBase extends NamedBase {
      public int n;
    }
  }

  @AvroName("Stated")
  abstract static class NamedBase {}

  private static final String EFFECT = ".*(timestamp-millis|\"precision\":7|\"Stated\").*";

  private static CodecRegistry.Builder refusing() {
    return Codecs.builder().format(Avro.format()).onIgnored(Ignored.REFUSE);
  }

  static Class<?>[] honoured() {
    return Honoured.class.getDeclaredClasses();
  }

  static Class<?>[] refused() {
    return Refused.class.getDeclaredClasses();
  }

  static Class<?>[] reported() {
    return Reported.class.getDeclaredClasses();
  }

  @ParameterizedTest
  @MethodSource
  void honoured(Class<?> type) {
    assertThat(Avro.schemaOf(refusing().build().get(type)).toString()).matches(EFFECT);
  }

  @ParameterizedTest
  @MethodSource
  void refused(Class<?> type) {
    assertThatThrownBy(() -> AVRO.get(type))
        .isInstanceOf(DefinitionException.class)
        .hasMessageContaining("@Avro");
  }

  @ParameterizedTest
  @MethodSource
  void reported(Class<?> type) {
    CodecRegistry silent = refusing().onIgnored(Ignored.SILENT).build();
    assertThat(Avro.schemaOf(silent.get(type)).toString()).doesNotMatch(EFFECT);
    assertThat(Avro.schemaOf(AVRO.get(type))).isEqualTo(Avro.schemaOf(silent.get(type)));
    assertThatThrownBy(() -> refusing().build().get(type))
        .isInstanceOf(DefinitionException.class)
        .hasMessageMatching("(?s).*@Avro.* has no effect.*");
  }

  record Foreign(Instant at) {}

  interface OnMember {
    @AvroTime(MILLISECONDS)
    Instant at();
  }

  @AvroName("Stated")
  interface OnType {}

  @Test
  void aMixInGivesAUnitButNoName() {
    assertThat(
            Avro.schemaOf(
                    refusing().mixIn(Foreign.class, OnMember.class).build().get(Foreign.class))
                .toString())
        .matches(EFFECT);
    assertThatThrownBy(
            () -> refusing().mixIn(Foreign.class, OnType.class).build().get(Foreign.class))
        .hasMessageContaining("@AvroName has no effect on a mix-in");
  }

  @IgnoreCase
  record Sloppy(@Coerce int count, @Coerce boolean open, @Skip @Default("7") int local) {}

  @Test
  void theCoreAnnotationsHoldForAnotherWritersSchema() {
    String writer = record("R", "COUNT 'string'", "Open 'string'", "local 'int'");
    assertThat(resolve(writer, "{'COUNT':'3','Open':'true','local':1}", Sloppy.class))
        .isEqualTo(new Sloppy(3, true, 7));
  }
}
