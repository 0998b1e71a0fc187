package dev.bytecodec.tests.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.EncodeException;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.DenyUnknown;
import dev.bytecodec.annotation.Flatten;
import dev.bytecodec.annotation.Other;
import dev.bytecodec.annotation.Required;
import dev.bytecodec.annotation.Tagged;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.annotation.Tuple;
import dev.bytecodec.annotation.Untagged;
import dev.bytecodec.form.Form;
import dev.bytecodec.spi.Format;
import dev.bytecodec.value.Patch;
import dev.bytecodec.value.Value;
import dev.bytecodec.xml.Xml;
import dev.bytecodec.xml.annotation.XmlAttribute;
import dev.bytecodec.xml.annotation.XmlNamespace;
import dev.bytecodec.xml.annotation.XmlText;
import dev.bytecodec.xml.annotation.XmlWrapper;
import java.time.Year;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * In forms and XML, any value reads back the same, but for the few refusals that are named here.
 */
class TextOnlyRoundTripTest {
  private static final int TRIES = 150;

  record Blank() {}

  record Loose(Optional<String> item, List<String> entry) {}

  @Tuple
  record Pair(Optional<String> left, List<Integer> right) {}

  record Empties(
      String text,
      Optional<String> maybe,
      Patch<String> patch,
      Patch<Integer> number,
      @Required Optional<String> required,
      @Default("x") String defaulted,
      Blank blank,
      Optional<Blank> maybeBlank,
      Loose loose,
      Patch<Loose> patchedLoose,
      Optional<Character> letter,
      Optional<Year> year,
      Map<String, Optional<String>> map,
      Patch<Map<String, Loose>> objects) {}

  record Lists(
      List<String> strings,
      Optional<List<String>> maybe,
      Patch<List<Optional<String>>> patch,
      @Default("[1]") List<Integer> defaulted,
      @Required List<Boolean> required,
      List<Blank> blanks,
      List<Loose> objects,
      List<List<String>> nested,
      List<Map<String, List<String>>> maps,
      List<Pair> pairs,
      Pair pair) {}

  sealed interface External {}

  @Tagged(tag = "type")
  sealed interface Internal {}

  @Tagged(tag = "t", content = "c")
  sealed interface Adjacent {}

  @Untagged({
    Word.class,
    Count.class,
    Flag.class,
    Words.class,
    Coded.class,
    Numbered.class,
    Unit.class
  })
  sealed interface Bare {}

  @Transparent
  record Word(String value) implements External, Adjacent, Bare {}

  @Transparent
  record Count(int value) implements External, Adjacent, Bare {}

  @Transparent
  record Flag(boolean value) implements Bare {}

  @Transparent
  record Words(List<Bare> value) implements External, Adjacent, Bare {}

  record Coded(String id, List<String> tags) implements External, Internal, Adjacent, Bare {}

  record Numbered(int id, Optional<Internal> next) implements External, Internal, Bare {}

  @DenyUnknown
  record Unit() implements External, Internal, Adjacent, Bare {}

  @Other
  record Unknown() implements External {}

  record Variants(
      External external,
      List<External> externals,
      List<Internal> internals,
      Optional<Adjacent> adjacent,
      Bare bare,
      List<Bare> bares) {}

  record Group(Optional<String> inner, List<String> many) {}

  record Maybe(Optional<String> x, Optional<Integer> y) {}

  record Flat(
      @Flatten Optional<Maybe> maybe,
      @Flatten Optional<Group> group,
      @Flatten Optional<Internal> variant) {}

  record Rest(int number, @Flatten Map<String, String> rest) {}

  record Dynamic(Value tree, Map<String, Value> trees) {}

  record Label(@XmlAttribute Optional<String> lang, @XmlText String text) {}

  @XmlNamespace(value = "urn:a", prefix = "a")
  record Annotated(
      @XmlAttribute String id,
      @XmlAttribute @XmlNamespace("urn:b") List<Integer> sizes,
      @XmlNamespace(value = "urn:b", prefix = "a", localName = "label") List<Label> other,
      List<Label> label,
      @XmlNamespace("") @XmlWrapper(item = "w") Optional<List<Optional<String>>> wrapped,
      @XmlWrapper List<External> externals,
      Patch<Annotated> next) {}

  @ParameterizedTest
  @ValueSource(
      classes = {
        Empties.class,
        Lists.class,
        Variants.class,
        External.class,
        External[].class,
        Bare.class,
        Flat.class,
        Rest.class,
        Dynamic.class,
        Annotated.class
      })
  void xml(Class<?> type) {
    assertComesBack(Xml.format(), type, null);
    assertComesBack(Xml.pretty(), type, null);
  }

  @ParameterizedTest
  @ValueSource(classes = {Empties.class, Lists.class, Flat.class, Rest.class})
  void forms(Class<?> type) {
    assertComesBack(Form.format(), type, null);
  }

  /** Where no type says which it is, {@code a=} cannot be both. */
  @Test
  void formsTakeAnUntypedEmptyObjectForAnEmptyString() {
    for (Class<?> type : List.of(Variants.class, External.class, Dynamic.class)) {
      assertComesBack(Form.format(), type, "a form cannot hold an empty object");
    }
  }

  private static <T> void assertComesBack(Format format, Class<T> type, String refusal) {
    Codec<T> json = Codecs.get(type);
    Codec<T> codec = Codecs.builder().format(format).build().get(type);
    AwkwardValues values =
        new AwkwardValues(json.describe(), new Random(type.getName().hashCode()));
    int written = 0;
    for (int i = 0; i < TRIES; i++) {
      T value = json.fromValue(values.next());
      String document;
      try {
        document = codec.encodeToString(value);
      } catch (EncodeException e) {
        assertThat(refusal).as("%s for %s", e, json.encodeToString(value)).isNotNull();
        assertThat(e).as(json.encodeToString(value)).hasMessageContaining(refusal);
        continue;
      }
      assertThat(codec.decode(document)).as(document).isEqualTo(value);
      written++;
    }
    assertThat(written).isGreaterThan(TRIES / 4);
  }
}
