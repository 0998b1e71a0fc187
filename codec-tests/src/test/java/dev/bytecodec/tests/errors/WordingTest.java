package dev.bytecodec.tests.errors;

import static dev.bytecodec.Problem.Kind.INVALID_VALUE;
import static dev.bytecodec.tests.support.Samples.assertProblems;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertUnwritable;
import static dev.bytecodec.tests.support.Samples.json;
import static dev.bytecodec.tests.support.Samples.problemOf;
import static dev.bytecodec.tests.support.Samples.reasonsAgainst;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.DefinitionException;
import dev.bytecodec.Problem;
import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.Tagged;
import dev.bytecodec.annotation.TimePattern;
import dev.bytecodec.annotation.With;
import dev.bytecodec.cbor.Cbor;
import dev.bytecodec.msgpack.MessagePack;
import dev.bytecodec.spi.Adapter;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.Encoder;
import dev.bytecodec.spi.Format;
import dev.bytecodec.spi.SeqAccess;
import dev.bytecodec.spi.ValueKind;
import dev.bytecodec.value.RawValue;
import dev.bytecodec.value.StringValue;
import dev.bytecodec.value.Value;
import dev.bytecodec.yaml.Yaml;
import java.time.DayOfWeek;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Queue;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** A message says what is wrong, and advises only what works. */
class WordingTest {
  @Tagged(tag = "v", kind = Tagged.Kind.INTEGER)
  sealed interface Versioned {}

  @Rename("2")
  record Two() implements Versioned {}

  @Tagged(tag = "v")
  sealed interface Shape {}

  record Dot() implements Shape {}

  @Test
  void aTagCannotBeCoercedOrMadeNullable() {
    Codec<Versioned> codec = Codecs.get(Versioned.class);
    assertThat(problemOf(codec, json("{'v':'2'}")).message())
        .isEqualTo("expected an integer, found \"2\"; remove the quotes");
    assertThat(problemOf(codec, json("{'v':null}")).message())
        .isEqualTo("expected an integer, found null");
    assertThat(problemOf(Codecs.get(Shape.class), json("{'v':null}")).message())
        .isEqualTo("expected the name of a variant, found null");
  }

  static final class BareOrFirst implements Adapter<Integer> {
    @Override
    public Integer decode(Decoder in) {
      if (in.peek() != ValueKind.SEQUENCE) {
        return in.readInt();
      }
      SeqAccess elements = in.readSeq();
      return elements.hasNext() ? elements.next().read(Integer.class) : 0;
    }

    @Override
    public void encode(Encoder out, Integer value) {
      out.writeLong(value);
    }
  }

  record Adapted(@With(BareOrFirst.class) Integer n) {}

  @Test
  void norCanWhatAnAdapterReads() {
    Codec<Adapted> codec = Codecs.get(Adapted.class);
    for (String document : List.of("{'n':'2'}", "{'n':  '2'}", "{'n':[ '2']}")) {
      assertThat(problemOf(codec, json(document)).message()).endsWith("; remove the quotes");
    }
    assertThat(problemOf(codec, json("{'n':[null]}")).message()).endsWith("found null");
    assertThat(problemOf(codec, json("{'n':null}")).message()).contains("@Nullable");
  }

  @Test
  void quotesAreBlamedOnlyAroundWhatWouldBeRead() {
    for (CodecRegistry registry :
        List.of(Codecs.builder().build(), Codecs.builder().format(Yaml.format()).build())) {
      for (String text : List.of("05", "+5", "1-2", "1.", ".5", "1e", "-", "")) {
        assertThat(messageOf(registry.get(double.class), '"' + text + '"')).endsWith(text + '"');
      }
      assertThat(messageOf(registry.get(int.class), "\"1.5\"")).endsWith("\"1.5\"");
      assertThat(messageOf(registry.get(int.class), "\"-10\"")).endsWith("@Coerce");
      assertThat(messageOf(registry.get(double.class), "\"-0.5e+3\"")).endsWith("@Coerce");
    }
  }

  private static String messageOf(Codec<?> codec, String document) {
    return codec.tryDecode(document).problems().get(0).message();
  }

  @Test
  void decodeLinesIsAdvisedForDocumentsThatItReads() {
    Codec<Value> codec = Codecs.get(Value.class);
    assertThat(messageOf(codec, "{}\n{}")).contains("decode each alone, as decodeLines does, or");
    assertThat(messageOf(codec, "{},{}")).contains("decode each alone, or");
  }

  record Nulls(
      Queue<@Nullable Integer> queue,
      SortedSet<@Nullable String> sorted,
      EnumSet<@Nullable DayOfWeek> days,
      ConcurrentMap<String, @Nullable Integer> map) {}

  @Test
  void aContainerThatCannotHoldNullIsNamed() {
    assertThat(
            assertProblems(
                Codecs.get(Nulls.class),
                json("{'queue':[1,null],'sorted':[null],'days':[null],'map':{'a':null,'b':1}}"),
                "INVALID_VALUE $.queue[1]",
                "INVALID_VALUE $.sorted[0]",
                "INVALID_VALUE $.days[0]",
                "INVALID_VALUE $.map.a"))
        .map(Problem::message)
        .containsExactly(
            "the ArrayDeque cannot hold null; to keep nulls, declare a List or a Set",
            "the TreeSet cannot hold null; to keep nulls, declare a List or a Set",
            "the EnumSet cannot hold null; to keep nulls, declare a List or a Set",
            "the ConcurrentHashMap cannot hold null; to keep nulls, declare a Map");
    CodecRegistry lax = Codecs.builder().nullableByDefault().build();
    Codec<ConcurrentMap<String, Integer>> map = lax.get(new TypeRef<>() {});
    assertThat(assertRefused(map, json("{'a':null}"), INVALID_VALUE, "$.a").column()).isEqualTo(6);
  }

  @Test
  void aTreeDoesNotAskForBytes() {
    assertOnlyRaw(MessagePack.format(), new byte[] {(byte) 0xD4, 5, 1}, "an extension of type 5");
    assertOnlyRaw(Cbor.format(), new byte[] {(byte) 0xF0}, "the simple value 16");
  }

  private static void assertOnlyRaw(Format format, byte[] document, String found) {
    CodecRegistry registry = Codecs.builder().format(format).build();
    for (Class<?> type : List.of(Value.class, Object.class)) {
      assertThat(registry.get(type).tryDecode(document).problems().get(0).message())
          .isEqualTo(
              "expected null, a boolean, a number, a string, bytes, an array or an object, found "
                  + found
                  + "; a RawValue can hold it");
    }
    assertThat(registry.get(StringValue.class).tryDecode(document).problems().get(0).message())
        .isEqualTo("expected a value of the kind StringValue, found " + found);
    Codec<RawValue> raw = registry.get(RawValue.class);
    assertThat(raw.encode(raw.decode(document))).isEqualTo(document);
  }

  record Pair<A, B>(A first, B second) {}

  @Test
  void theReasonsAgainstAValueHeldAsObjectStandOnOneLine() {
    assertThat(assertUnwritable(Codecs.get(Object.class), new Pair<>(1, 2), "$"))
        .hasCauseInstanceOf(DefinitionException.class)
        .hasMessageContaining("Cannot bind Pair: Pair.first: the type variable A has no argument")
        .hasMessageContaining("; Pair.second: ")
        .hasMessageNotContainingAny("\n", "\\n");
  }

  record Zoneless(@TimePattern("yyyy") Instant at) {}

  @Test
  void aTypeIsNamedWithoutAnArticleThatMayNotFit() {
    assertThat(reasonsAgainst(Zoneless.class).get(0))
        .startsWith("Zoneless.at: @TimePattern cannot write this Instant and read it back");
  }
}
