package dev.bytecodec.bench.streams;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class StreamsTest {
  @Test
  void messagesRepeatAsLinesAndAsOneArray() {
    List<byte[]> messages = List.of("1".getBytes(UTF_8), "{}".getBytes(UTF_8));
    assertThat(RepeatedMessages.asLines(messages, 2))
        .hasBinaryContent("1\n{}\n1\n{}\n".getBytes(UTF_8));
    assertThat(RepeatedMessages.asArray(messages, 2)).hasContent("[1,{},1,{}]");
  }

  @Test
  void eachWayOfReadingGivesTheCountAndTheSum() throws IOException {
    assertThat(HugeStream.check(1_000_000, new PrintStream(OutputStream.nullOutputStream())))
        .isTrue();
  }
}
