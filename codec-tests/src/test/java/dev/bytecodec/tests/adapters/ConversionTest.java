package dev.bytecodec.tests.adapters;

import static dev.bytecodec.Problem.Kind.DUPLICATE_FIELD;
import static dev.bytecodec.Problem.Kind.INVALID_TYPE;
import static dev.bytecodec.Problem.Kind.INVALID_VALUE;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertEncodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.assertUnwritable;
import static dev.bytecodec.tests.support.Samples.json;
import static dev.bytecodec.tests.support.Samples.reasonsAgainst;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.AfterDecode;
import dev.bytecodec.annotation.Creator;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.EncodeAs;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.Transparent;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Types that are written as another type, as values and as keys, and mappings after a read. */
class ConversionTest {
  record Email(String user, String host) {
    @Creator
    static Email parse(String text) {
      int at = text.indexOf('@');
      if (at < 0) {
        throw new IllegalArgumentException("no @");
      }
      return new Email(text.substring(0, at), text.substring(at + 1).toLowerCase(Locale.ROOT));
    }

    @EncodeAs
    String address() {
      return user + "@" + host;
    }
  }

  record Contact(@Default("a@b") Email email) {}

  private static final Email EMAIL = new Email("a", "b");

  @Test
  void aCreatorAndItsInverseConvert() {
    Codec<Contact> codec = Codecs.get(Contact.class);
    assertRoundTrip(codec, json("{'email':'a@b'}"), new Contact(EMAIL));
    assertDecodes(codec, "{}", new Contact(EMAIL));
    assertThat(assertRefused(codec, json("{'email':'nope'}"), INVALID_VALUE, "$.email").cause())
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("no @");
    assertRefused(codec, json("{'email':5}"), INVALID_TYPE, "$.email");
  }

  @Transparent
  record Id(long value) {}

  enum Kind {
    @Rename("a")
    A
  }

  @Transparent
  record Sort(Kind kind) {}

  record Keyed(Map<Email, Integer> emails, Map<Id, Integer> ids, Map<Sort, Integer> sorts) {}

  @Test
  void convertedTypesAreKeys() {
    Codec<Keyed> codec = Codecs.get(Keyed.class);
    assertRoundTrip(
        codec,
        json("{'emails':{'a@b':1},'ids':{'7':2},'sorts':{'a':3}}"),
        new Keyed(Map.of(EMAIL, 1), Map.of(new Id(7), 2), Map.of(new Sort(Kind.A), 3)));
    assertThat(
            assertRefused(codec, json("{'emails':{'nope':1}}"), INVALID_VALUE, "$.emails.nope")
                .cause())
        .hasMessage("no @");
    assertRefused(codec, json("{'emails':{'a@b':1,'a@B':2}}"), DUPLICATE_FIELD, "$.emails.a@B");
    assertRefused(codec, json("{'ids':{'x':1}}"), INVALID_VALUE, "$.ids.x");
  }

  record NonEmpty<T>(T head, List<T> tail) {
    @Creator
    static <E> NonEmpty<E> of(List<E> all) {
      return new NonEmpty<>(all.get(0), all.subList(1, all.size()));
    }

    @EncodeAs
    List<T> all() {
      return Stream.concat(Stream.of(head), tail.stream()).toList();
    }
  }

  @Test
  void aGenericCreatorGetsTheTypesArguments() {
    Codec<NonEmpty<Id>> codec = Codecs.get(new TypeRef<>() {});
    assertRoundTrip(codec, "[1,2]", new NonEmpty<>(new Id(1), List.of(new Id(2))));
    assertRefused(codec, "[]", INVALID_VALUE, "$");
    assertUnwritable(codec, new NonEmpty<>(new Id(1), null), "$");
  }

  record OneWay(int a, int b) {
    @Creator
    static OneWay parse(String text) {
      return new OneWay(0, text.length());
    }
  }

  @Test
  void aCreatorWithoutAnInverseIsRefused() {
    assertThat(reasonsAgainst(OneWay.class)).singleElement().asString().contains("@EncodeAs");
  }

  record Mapped(
      @AfterDecode("mark") @Default("text") String text,
      @AfterDecode("mark") @Default(method = "computed") String method,
      @AfterDecode("mark") @Default String bare,
      @AfterDecode("mark") @Nullable String nullable,
      @AfterDecode("next") @Default long count,
      @AfterDecode("orZero") Optional<Integer> optional) {
    static String computed() {
      return "method";
    }

    static String mark(String text) {
      return text + "!";
    }

    static long next(long count) {
      return Math.incrementExact(count);
    }

    static Optional<Integer> orZero(Optional<Integer> given) {
      return Optional.of(given.orElse(0));
    }
  }

  @Test
  void aMappingRunsOnceOnWhatIsReadOrDefaulted() {
    Codec<Mapped> codec = Codecs.get(Mapped.class);
    assertDecodes(codec, "{}", new Mapped("text!", "method!", "!", null, 1, Optional.of(0)));
    assertDecodes(
        codec,
        json("{'text':'a','method':'b','bare':'c','nullable':'d','count':1,'optional':null}"),
        new Mapped("a!", "b!", "c!", "d!", 2, Optional.of(0)));
    assertThat(
            assertRefused(codec, json("{'count':" + Long.MAX_VALUE + "}"), INVALID_VALUE, "$.count")
                .cause())
        .isInstanceOf(ArithmeticException.class);
    assertEncodes(
        codec,
        new Mapped("a", "b", "c", null, 1, Optional.empty()),
        json("{'text':'a','method':'b','bare':'c','nullable':null,'count':1,'optional':null}"));
  }

  static final class Bean {
    @Default
    @AfterDecode("twice")
    public int size = 4;

    static int twice(int size) {
      return 2 * size;
    }
  }

  @Test
  void aMappingRunsOnWhatAnInitialiserSet() {
    assertThat(Codecs.get(Bean.class).decode("{}").size).isEqualTo(8);
    assertThat(Codecs.get(Bean.class).decode(json("{'size':1}")).size).isEqualTo(2);
  }
}
