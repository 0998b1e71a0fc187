package dev.bytecodec.tests.adapters;

import static dev.bytecodec.Problem.Kind.DUPLICATE_FIELD;
import static dev.bytecodec.Problem.Kind.INVALID_TYPE;
import static dev.bytecodec.Problem.Kind.INVALID_VALUE;
import static dev.bytecodec.Problem.Kind.MISSING_FIELD;
import static dev.bytecodec.Problem.Kind.UNKNOWN_FIELD;
import static dev.bytecodec.Problem.Kind.UNKNOWN_VARIANT;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertEncodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.assertUnwritable;
import static dev.bytecodec.tests.support.Samples.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.Problem;
import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.Untagged;
import dev.bytecodec.annotation.With;
import dev.bytecodec.spi.Adapter;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.Encoder;
import dev.bytecodec.spi.MapAccess;
import dev.bytecodec.spi.SeqAccess;
import dev.bytecodec.spi.ValueKind;
import dev.bytecodec.spi.VariantAccess;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Adapters that keep to the protocol. */
class AccessTest {
  @With(TopicsAdapter.class)
  record Topics(String name, List<String> topics) {}

  record Body(List<String> topics) {}

  static final class TopicsAdapter implements Adapter<Topics> {
    @Override
    public Topics decode(Decoder in) {
      MapAccess map = in.readMap();
      String name = map.nextKey();
      if (name == null) {
        throw in.invalidValue("a sink needs a name");
      }
      return new Topics(name, map.value().read(Body.class).topics());
    }

    @Override
    public void encode(Encoder out, Topics value) {
      out.writeMap().key(value.name()).write(Body.class, new Body(value.topics()));
    }
  }

  @Test
  void aKeyBecomesAFieldAndItsValueGoesToGeneratedCode() {
    Codec<Topics> codec = Codecs.get(Topics.class);
    assertRoundTrip(codec, json("{'sink-1':{'topics':['a']}}"), new Topics("sink-1", List.of("a")));
    assertThat(assertRefused(codec, "{}", INVALID_VALUE, "$").message()).contains("needs a name");
    assertRefused(codec, json("{'s':{'topics':[1]}}"), INVALID_TYPE, "$.s.topics[0]");
    assertRefused(codec, json("{'s':{'topics':[]},'t':1}"), UNKNOWN_FIELD, "$.t");
    assertUnwritable(codec, new Topics("s", Arrays.asList("a", null)), "$.s.topics[1]");
  }

  @Test
  void peekTellsEachKindAndConsumesNothing() {
    Codec<Script> codec =
        Script.reading(
            in -> {
              List<ValueKind> kinds = new ArrayList<>();
              for (SeqAccess seq = in.readSeq(); seq.hasNext(); ) {
                assertThat(seq.hasNext()).as("asked again").isTrue();
                Decoder element = seq.next();
                kinds.add(element.peek());
                element.skip();
              }
              return kinds.toString();
            });
    assertDecodes(
        codec,
        json("[null,true,1,1.0,'a',[1],{'a':1}]"),
        new Script("[NULL, BOOLEAN, INTEGER, DECIMAL, STRING, SEQUENCE, MAP]"));
  }

  @Test
  void everyScalarIsReadAndWritten() {
    String document = json("[null,true,1,9007199254740993,0.5,1.10,'é','AQI=',[1],{},[]]");
    TypeRef<List<Integer>> numbers = new TypeRef<>() {};
    Codec<Script> reading =
        Script.reading(
            in -> {
              SeqAccess seq = in.readSeq();
              return List.of(
                      seq.next().tryNull(),
                      seq.next().readBoolean(),
                      seq.next().readInt(),
                      seq.next().readLong(),
                      seq.next().readDouble(),
                      seq.next().readBigDecimal(),
                      seq.next().readString(),
                      Arrays.toString(seq.next().readBytes()),
                      seq.next().read(numbers),
                      seq.next().readMap().nextKey() == null,
                      seq.next().readSeq().hasNext())
                  .toString();
            });
    assertDecodes(
        reading,
        document,
        new Script("[true, true, 1, 9007199254740993, 0.5, 1.10, é, [1, 2], [1], true, false]"));
    Codec<Script> writing =
        Script.writing(
            out -> {
              Encoder.Elements seq = out.writeSeq();
              seq.next().writeNull();
              seq.next().writeBoolean(true);
              seq.next().writeLong(1);
              seq.next().writeLong(9007199254740993L);
              seq.next().writeDouble(0.5);
              seq.next().writeBigDecimal(new BigDecimal("1.10"));
              seq.next().writeString("é");
              seq.next().writeBytes(new byte[] {1, 2});
              seq.next().write(numbers, List.of(1));
              seq.next().writeMap();
              seq.next().writeSeq();
            });
    assertEncodes(writing, Script.ANY, document);
  }

  @Test
  void aMapWordsItsOwnFailures() {
    Codec<Script> codec =
        Script.reading(
            in -> {
              MapAccess map = in.readMap();
              Long id = null;
              for (String key = map.nextKey(); key != null; key = map.nextKey()) {
                if (!key.equals("id")) {
                  throw map.unknownField("id");
                }
                if (id != null) {
                  throw map.duplicateField();
                }
                id = map.value().readLong();
              }
              if (id == null) {
                throw map.missingField("id");
              }
              return id;
            });
    assertDecodes(codec, json("{'id':1}"), new Script(1L));
    assertRefused(codec, "{}", MISSING_FIELD, "$.id");
    assertRefused(codec, json("{'di':1}"), UNKNOWN_FIELD, "$.di");
    assertRefused(codec, json("{'id':1,'id':1}"), DUPLICATE_FIELD, "$.id");
  }

  @Test
  void aVariantIsANameWithOrWithoutContent() {
    Codec<Script> codec =
        Script.reading(
            in -> {
              VariantAccess variant = in.readVariant();
              return switch (variant.name()) {
                case "Clear" -> variant.hasContent();
                case "Grey" -> variant.content().readInt();
                default -> throw variant.unknownVariant("Clear", "Grey");
              };
            });
    assertDecodes(codec, json("'Clear'"), new Script(false));
    assertDecodes(codec, json("{'Grey':7}"), new Script(7));
    assertRefused(codec, json("'Grey'"), INVALID_TYPE, "$");
    assertRefused(codec, "{}", INVALID_TYPE, "$");
    assertRefused(codec, json("'Red'"), UNKNOWN_VARIANT, "$");
    assertRefused(codec, json("{'Red':1}"), UNKNOWN_VARIANT, "$.Red");
    assertRefused(codec, json("{'Grey':7,'x':1}"), UNKNOWN_FIELD, "$.x");
    assertEncodes(
        Script.writing(out -> out.writeVariant("Grey").writeLong(7)),
        Script.ANY,
        json("{'Grey':7}"));
  }

  @Test
  void aSequenceMustHaveJustTheElementsThatAreRead() {
    Codec<Script> codec = Script.reading(in -> in.readSeq().next().readInt());
    assertDecodes(codec, "[1]", new Script(1));
    assertRefused(codec, "[]", INVALID_VALUE, "$");
    assertRefused(codec, "[1,2]", INVALID_VALUE, "$[1]");
  }

  @Test
  void stateGoesOnlyToTheCodecThatWasGivenIt() {
    Codec<Script> codec =
        Script.reading(in -> in.readSeq().next().state(String.class) + in.state(Integer.class));
    assertThat(codec.tryDecode("[1]").problems().get(0).cause())
        .isInstanceOf(IllegalStateException.class);
    Codec<Script> sum =
        Script.reading(in -> in.state(String.class) + in.readInt() + in.state(Number.class));
    Codec<Script> first = sum.withState("a").withState(2);
    assertDecodes(first.withState("b"), "1", new Script("b12"));
    assertDecodes(first, "1", new Script("a12"));
    assertRefused(sum, "1", INVALID_VALUE, "$");
    assertEncodes(
        Script.writing(out -> out.writeSeq().next().writeString(out.state(String.class)))
            .withState("a"),
        Script.ANY,
        json("['a']"));
  }

  @Untagged
  sealed interface Either permits Flagged, Scripted {}

  record Flagged(Script script, boolean last) implements Either {}

  record Scripted(Script script, int last) implements Either {}

  @Test
  void stateOutlastsTrialsAndTheCollectingOfProblems() {
    Codec<List<Either>> codec =
        Script.registry(in -> in.state(String.class) + in.readInt(), Encoder::writeNull)
            .get(new TypeRef<List<Either>>() {})
            .withState("a");
    assertDecodes(
        codec, json("[{'script':1,'last':2}]"), List.of(new Scripted(new Script("a1"), 2)));
    assertThat(codec.tryDecode(json("[5,{'script':1,'last':2},5]")).problems())
        .extracting(Problem::path)
        .containsExactly("$[0]", "$[2]");
  }
}
