package dev.bytecodec.tests.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.Problem;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The usual indents have ways of their own through the reader, which all others must match. */
class IndentTest {
  record Box(int id, List<Integer> sizes) {}

  private final Codec<Box> codec = Codecs.get(Box.class);

  @Test
  void anIndentOfAnyWidthAndKindIsPassed() {
    for (String lineEnd : List.of("\n", "\r\n", "\n\n", " \n", "")) {
      for (String last : List.of("", "\t", "\n")) {
        for (int width = 0; width <= 34; width++) {
          assertThat(codec.decode(indented(lineEnd + " ".repeat(width) + last)))
              .isEqualTo(new Box(1, List.of(2, 3)));
        }
      }
    }
  }

  @Test
  void aDocumentThatEndsInAnIndentIsNotReadPastItsEnd() {
    for (int width = 0; width <= 18; width++) {
      byte[] whole = indented("\n" + " ".repeat(width)).getBytes(UTF_8);
      for (int length = 0; length < whole.length; length++) {
        assertThat(codec.tryDecode(whole, 0, length).problems())
            .extracting(Problem::kind)
            .containsExactly(Problem.Kind.END_OF_INPUT);
      }
    }
  }

  private static String indented(String gap) {
    return "{_\"id\": 1,_\"sizes\": [_2,_3_]_}".replace("_", gap);
  }
}
