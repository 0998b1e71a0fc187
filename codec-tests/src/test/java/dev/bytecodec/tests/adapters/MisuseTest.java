package dev.bytecodec.tests.adapters;

import static dev.bytecodec.Problem.Kind.INVALID_VALUE;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertUnwritable;
import static dev.bytecodec.tests.support.Samples.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.EncodeException;
import dev.bytecodec.Problem;
import dev.bytecodec.TypeRef;
import dev.bytecodec.spi.Adapter;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.Encoder;
import dev.bytecodec.spi.MapAccess;
import dev.bytecodec.spi.SeqAccess;
import dev.bytecodec.spi.WriteFailure;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Each break of the protocol is an error that names it, and never bad data. */
class MisuseTest {
  @Test
  void aValueIsReadExactlyOnce() {
    assertMisread("1", "without reading", in -> in.peek());
    assertMisread("1", "without reading", in -> in.tryNull());
    assertMisread("1", "twice", in -> in.readInt() + in.readInt());
    assertMisread("[1]", "twice", in -> List.of(in.readSeq(), in.readInt()));
  }

  @Test
  void aValueComesAfterItsKeyAndBeforeTheNext() {
    assertMisread("{'a':1}", "before its key", in -> in.readMap().value());
    assertMisread(
        "{'a':1,'b':2}",
        "without reading",
        in -> {
          MapAccess map = in.readMap();
          return map.nextKey() + map.nextKey();
        });
    assertMisread(
        "[1,2]",
        "without reading",
        in -> {
          SeqAccess seq = in.readSeq();
          return List.of(seq.next(), seq.next());
        });
    assertMisread("{'a':1}", "without reading", in -> in.readVariant().name());
  }

  @Test
  void nothingComesAfterTheEnd() {
    assertMisread(
        "{}",
        "past the end",
        in -> {
          MapAccess map = in.readMap();
          return map.nextKey() + map.nextKey();
        });
    assertMisread(
        "{}",
        "past the end",
        in -> {
          MapAccess map = in.readMap();
          return map.nextKey() + map.value();
        });
  }

  @Test
  void whatTheInputHasMovedPastIsDead() {
    assertMisread(
        "[[],[1]]",
        "moved past",
        in -> {
          SeqAccess outer = in.readSeq();
          SeqAccess first = outer.next().readSeq();
          return List.of(outer.next(), first.hasNext());
        });
    AtomicReference<Decoder> leaked = new AtomicReference<>();
    assertThat(
            Script.reading(
                    in -> {
                      leaked.set(in);
                      return in.readInt();
                    })
                .decode("1"))
        .isEqualTo(new Script(1));
    assertThrows(IllegalStateException.class, () -> leaked.get().readInt());
  }

  @Test
  void whatAFailedAdapterKeptCannotReachALaterDocument() {
    AtomicReference<Decoder> decoder = new AtomicReference<>();
    AtomicReference<Encoder> encoder = new AtomicReference<>();
    Codec<Script> keeping =
        Script.registry(
                in -> {
                  decoder.set(in);
                  throw new ArithmeticException();
                },
                out -> {
                  encoder.set(out);
                  throw new ArithmeticException();
                })
            .get(Script.class);
    assertRefused(keeping, "1", INVALID_VALUE, "$");
    assertUnwritable(keeping, Script.ANY, "$");
    assertMisread("2", "call had ended", in -> decoder.get().readInt());
    assertMisread("2", "call had ended", in -> decoder.get().state(String.class));
    assertMisread("2", "call had ended", in -> decoder.get().invalidType("a name"));
    assertMiswritten("call had ended", out -> encoder.get().writeNull());
    assertMiswritten("call had ended", out -> encoder.get().state(String.class));
  }

  @Test
  void nullIsNoResult() {
    Codec<UUID> codec =
        Codecs.builder()
            .adapter(
                UUID.class, Adapter.<UUID, String>via(String.class, text -> null, UUID::toString))
            .build()
            .get(UUID.class);
    assertThat(assertRefused(codec, json("'a'"), INVALID_VALUE, "$").message())
        .contains("returned null");
  }

  @Test
  void aValueIsWrittenExactlyOnce() {
    assertMiswritten("without writing", out -> {});
    assertMiswritten("without writing", out -> out.writeMap().key("a"));
    assertMiswritten(
        "without writing",
        out -> {
          Encoder.Elements seq = out.writeSeq();
          seq.next();
          seq.next().writeNull();
        });
    assertMiswritten(
        "two values",
        out -> {
          out.writeSeq();
          out.writeNull();
        });
  }

  @Test
  void anEndedContainerTakesNoMore() {
    assertMiswritten(
        "has ended",
        out -> {
          Encoder.Elements outer = out.writeSeq();
          Encoder.Entries first = outer.next().writeMap();
          outer.next().writeNull();
          first.key("late");
        });
  }

  @Test
  void aFailedWriteCannotBeSwallowed() {
    assertMiswritten(
        "a write that failed",
        out -> assertThrows(WriteFailure.class, () -> out.writeDouble(Double.NaN)));
  }

  @Test
  void theAdaptersOwnExceptionIsTheCause() {
    RuntimeException own = new ArithmeticException("mine");
    CodecRegistry registry =
        Script.registry(
            in -> {
              throw own;
            },
            out -> {
              throw own;
            });
    Codec<List<Script>> codec = registry.get(new TypeRef<>() {});
    assertThat(assertRefused(codec, "[1]", INVALID_VALUE, "$[0]").cause()).isSameAs(own);
    assertThat(assertUnwritable(codec, List.of(Script.ANY), "$[0]").getCause()).isSameAs(own);
  }

  private static void assertMisread(String document, String words, Function<Decoder, Object> read) {
    Codec<Script> codec = Script.reading(read);
    Problem problem = assertRefused(codec, json(document), INVALID_VALUE, "$");
    assertThat(problem.cause())
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining(words);
    assertThat(codec.tryDecode(json(document)).problems()).containsExactly(problem);
  }

  private static void assertMiswritten(String words, Consumer<Encoder> write) {
    Codec<Script> codec = Script.writing(write);
    assertThat(assertThrows(EncodeException.class, () -> codec.encode(Script.ANY)))
        .hasCauseInstanceOf(IllegalStateException.class)
        .hasMessageContaining(words);
  }
}
