package dev.bytecodec.tests.output;

import static dev.bytecodec.tests.support.Samples.assertEncodes;
import static dev.bytecodec.tests.support.Samples.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.EncodeException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What each encode target is left with, after success and after failure. */
class TargetTest {
  record Row(String name, List<Double> values) {}

  private static final Row GOOD = new Row("é", List.of(0.5));
  private static final Row BAD = new Row("x".repeat(100_000), List.of(0.5, Double.NaN));
  private static final byte[] DOCUMENT = json("{'name':'é','values':[0.5]}").getBytes(UTF_8);

  private final Codec<Row> codec = Codecs.get(Row.class);

  @Test
  void aBufferIsWrittenAtItsPositionAndNowhereElse() {
    byte[] backing = ".".repeat(DOCUMENT.length + 20).getBytes(UTF_8);
    ByteBuffer buffer = ByteBuffer.wrap(backing).position(1).slice().position(2);
    codec.encode(GOOD, buffer);
    assertThat(buffer.position()).isEqualTo(2 + DOCUMENT.length);
    assertThat(new String(backing, UTF_8))
        .isEqualTo("..." + new String(DOCUMENT, UTF_8) + ".".repeat(17));
  }

  @Test
  void aBufferThatIsOneByteShortIsLeftUnchanged() {
    ByteBuffer buffer = ByteBuffer.allocate(DOCUMENT.length - 1);
    assertThat(assertThrows(EncodeException.class, () -> codec.encode(GOOD, buffer)))
        .hasCauseExactlyInstanceOf(BufferOverflowException.class);
    assertThat(buffer.position()).isZero();
    assertThat(buffer.array()).containsOnly(0);
  }

  @Test
  void nothingOfABadValueReachesATargetOrTheNextDocument() {
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    ByteBuffer buffer = ByteBuffer.allocate(200_000);
    assertThrows(EncodeException.class, () -> codec.encode(BAD, stream));
    assertThrows(EncodeException.class, () -> codec.encode(BAD, buffer));
    assertThat(stream.size()).isZero();
    assertThat(buffer).isEqualTo(ByteBuffer.allocate(200_000));
    assertThat(codec.encode(GOOD)).isEqualTo(DOCUMENT);
  }

  @Test
  void aStreamIsNeitherFlushedNorClosed() {
    List<String> calls = new ArrayList<>();
    ByteArrayOutputStream stream =
        new ByteArrayOutputStream() {
          @Override
          public void flush() {
            calls.add("flush");
          }

          @Override
          public void close() {
            calls.add("close");
          }
        };
    codec.encode(GOOD, stream);
    assertThat(stream.toByteArray()).isEqualTo(DOCUMENT);
    assertThat(calls).isEmpty();
  }

  @Test
  void aFailingStreamIsNotABadValue() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    assertThrows(UncheckedIOException.class, () -> codec.encode(GOOD, closed));
  }

  @Test
  void aReturnedArrayBelongsToTheCaller() {
    byte[] first = codec.encode(GOOD);
    codec.encode(new Row("other", List.of()));
    assertThat(first).isEqualTo(DOCUMENT);
  }

  @Test
  void aDocumentLargerThanAnyKeptBufferReachesEveryTarget() {
    String name = "é\n".repeat(100_000);
    assertEncodes(
        codec,
        new Row(name, List.of()),
        json("{'name':'" + name.replace("\n", "\\n") + "','values':[]}"));
  }
}
