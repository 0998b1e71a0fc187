package dev.bytecodec.tests.input;

import static dev.bytecodec.Problem.Kind.LIMIT_EXCEEDED;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.DecodeException;
import dev.bytecodec.Limits;
import dev.bytecodec.tck.internal.DribblingStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A stream gives what its bytes would, however it hands them over. */
class StreamTest {
  private static final String NUMBER = "-1234567890123456789012345678.90123456789e-12";

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 4096})
  void aLongNumberIsReadWhereverTheReadsEnd(int bytesPerRead) {
    Codec<BigDecimal> codec = Codecs.get(BigDecimal.class);
    for (int spaces = 0; spaces <= 8_200; spaces++) {
      byte[] document = (" ".repeat(spaces) + NUMBER).getBytes(UTF_8);
      assertThat(codec.decode(new DribblingStream(document, bytesPerRead)))
          .isEqualTo(codec.decode(document))
          .isEqualTo(new BigDecimal(NUMBER));
    }
  }

  @Test
  void theStreamIsReadToItsEndAndLeftOpen() {
    AtomicInteger closes = new AtomicInteger();
    ByteArrayInputStream stream =
        new ByteArrayInputStream("1 \n".getBytes(UTF_8)) {
          @Override
          public void close() {
            closes.incrementAndGet();
          }
        };
    assertThat(Codecs.get(int.class).decode(stream)).isEqualTo(1);
    assertThat(stream.available()).isZero();
    assertThat(closes).hasValue(0);
  }

  @Test
  void aFailingStreamIsNotBadInput() throws IOException {
    InputStream closed = InputStream.nullInputStream();
    closed.close();
    assertThrows(UncheckedIOException.class, () -> Codecs.get(int.class).decode(closed));
  }

  @Test
  void aStreamMayBeAsLongAsItsLimitAndNoLonger() {
    Codec<Integer> codec =
        Codecs.builder().limits(Limits.defaults().withMaxStreamBytes(3)).build().get(int.class);
    assertThat(codec.decode(new DribblingStream("123".getBytes(UTF_8), 1))).isEqualTo(123);
    DecodeException failure =
        assertThrows(
            DecodeException.class,
            () -> codec.decode(new DribblingStream("1234".getBytes(UTF_8), 1)));
    assertThat(failure.problems().get(0).kind()).isEqualTo(LIMIT_EXCEEDED);
  }
}
