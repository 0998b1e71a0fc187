package dev.bytecodec.tests.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.DecodeException;
import dev.bytecodec.EncodeException;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.annotation.Untagged;
import dev.bytecodec.annotation.With;
import dev.bytecodec.form.Form;
import dev.bytecodec.spi.Adapter;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.Encoder;
import dev.bytecodec.tck.support.Allocations;
import dev.bytecodec.toml.Toml;
import dev.bytecodec.value.RawValue;
import dev.bytecodec.value.Value;
import dev.bytecodec.xml.Xml;
import dev.bytecodec.xml.annotation.XmlAttribute;
import dev.bytecodec.yaml.Yaml;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** What YAML, TOML, XML and forms have to do alike, though each has its own way to go wrong. */
class TextFormatsTest {
  private static final CodecRegistry YAML = Codecs.builder().format(Yaml.format()).build();
  private static final CodecRegistry TOML = Codecs.builder().format(Toml.format()).build();
  private static final CodecRegistry XML = Codecs.builder().format(Xml.format()).build();
  private static final CodecRegistry FORM = Codecs.builder().format(Form.format()).build();

  @Untagged({Count.class, Word.class, Words.class, Flag.class, Ratio.class})
  sealed interface Setting {}

  record Count(int x) implements Setting {}

  record Word(String x) implements Setting {}

  record Words(List<String> x) implements Setting {}

  record Flag(boolean x) implements Setting {}

  record Ratio(double x) implements Setting {}

  @With(Undescribed.class)
  record Adapted(Setting setting) {}

  static final class Undescribed implements Adapter<Adapted> {
    @Override
    public Adapted decode(Decoder in) {
      return new Adapted(in.read(Setting.class));
    }

    @Override
    public void encode(Encoder out, Adapted value) {
      out.write(Setting.class, value.setting());
    }
  }

  @Test
  void anUntaggedVariantComesBackThoughAnEarlierOneCouldTakeItsText() {
    for (CodecRegistry registry : List.of(YAML, XML, FORM)) {
      Codec<Adapted> codec = registry.get(Adapted.class);
      for (Setting setting :
          List.of(
              new Count(5),
              new Word("5"),
              new Word("007"),
              new Word("true"),
              new Words(List.of("a")),
              new Flag(true),
              new Ratio(1.5))) {
        assertThat(codec.decode(codec.encode(new Adapted(setting))).setting()).isEqualTo(setting);
      }
    }
  }

  @Untagged({Pinned.class, Group.class, Latest.class})
  sealed interface Source {}

  record Pinned(String version, Setting setting) implements Source {}

  @Transparent
  record Group(List<Source> members) implements Source {}

  record Latest() implements Source {}

  @Test
  void plainTextStaysAsTypedWhereNoVariantTakesItAsItLooks() {
    Source pinned = new Pinned("1.10", new Flag(true));
    Source expected = new Group(List.of(pinned, new Latest()));
    String document = "[{version: 1.10, setting: {x: true}}, {}]";
    for (int depth = 0; depth < 40; depth++) {
      expected = new Group(List.of(expected));
      document = "[" + document + "]";
    }
    assertThat(YAML.get(Source.class).decode(document)).isEqualTo(expected);
  }

  @Untagged({Leaf.class, Fork.class})
  sealed interface Chain {}

  record Leaf(int v) implements Chain {}

  record Fork(Chain c) implements Chain {}

  @Test
  void trialsAtEachLevelDoNotShapeAllBelowItAgain() {
    Codec<Chain> codec = XML.get(Chain.class);
    String leaf = "<v>1</v>" + "<z>1</z>".repeat(2000);
    long shallow = Allocations.bytesOf(() -> codec.decode("<r><c>" + leaf + "</c></r>"));
    String deep = "<c>".repeat(100) + leaf + "</c>".repeat(100);
    assertThat(Allocations.bytesOf(() -> codec.decode(deep))).isLessThan(4 * shallow);
  }

  static final class Bean {
    @XmlAttribute public @Nullable String id;
    public Optional<Integer> size = Optional.empty();
    public @Nullable String unit = "m";
  }

  @Test
  void aClassLeavesOutTheNullsThatItStartsWith() {
    Bean bean = new Bean();
    assertThat(TOML.get(Bean.class).encodeToString(bean)).isEqualTo("unit = \"m\"\n");
    assertThat(XML.get(Bean.class).encodeToString(bean)).isEqualTo("<Bean><unit>m</unit></Bean>");
    assertThat(FORM.get(Bean.class).encodeToString(bean)).isEqualTo("unit=m");
    bean.unit = null;
    assertThatThrownBy(() -> TOML.get(Bean.class).encode(bean))
        .isInstanceOf(EncodeException.class)
        .hasMessageStartingWith("$.unit: TOML has no null");
    for (CodecRegistry registry : List.of(XML, FORM)) {
      Codec<Bean> codec = registry.get(Bean.class);
      assertThat(codec.decode(codec.encode(bean)).unit).isNull();
    }
  }

  @Test
  void aTreeOfTheWrongKindIsAProblem() {
    for (CodecRegistry registry : List.of(YAML, TOML, XML, FORM)) {
      Codec<Count> codec = registry.get(Count.class);
      assertThat(pathOfProblem(codec, Value.array(1))).isEqualTo("$");
      assertThat(pathOfProblem(codec, Value.object("x", "5"))).isEqualTo("$.x");
      assertThat(codec.fromValue(Value.object("x", 5, "y", null))).isEqualTo(new Count(5));
      assertThrows(EncodeException.class, () -> codec.fromValue(Value.array().get(0)));
    }
  }

  private static String pathOfProblem(Codec<?> codec, Value tree) {
    return assertThrows(DecodeException.class, () -> codec.fromValue(tree))
        .problems()
        .get(0)
        .path();
  }

  record Raw(RawValue a) {}

  @Test
  void aRawValueThatIsPrintedAnewStaysNearItsSize() {
    assertStaysSmall(TOML, "a = {" + "k".repeat(2000) + " = [" + "{},".repeat(300) + "]}");
    assertStaysSmall(TOML, "a." + "k".repeat(300) + " = {b = {c = 1}, d = [{}, {}]}");
    String inner =
        "{'a,b': x, 1: [.5, '', ~, 'c: d', {}], " + "? " + "k".repeat(1100) + ": 'e]'}, ";
    assertStaysSmall(YAML, "a: " + "[".repeat(100) + inner + "a,".repeat(500) + "]".repeat(100));
  }

  private static void assertStaysSmall(CodecRegistry registry, String document) {
    RawValue raw = registry.get(Raw.class).decode(document).a();
    assertThat(raw.toString().length()).isLessThan(2 * document.length());
    assertThat(raw.toValue()).isEqualTo(registry.get(Value.class).decode(document).get("a"));
  }
}
