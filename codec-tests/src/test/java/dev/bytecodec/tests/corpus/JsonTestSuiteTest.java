package dev.bytecodec.tests.corpus;

import static dev.bytecodec.Problem.Kind.END_OF_INPUT;
import static dev.bytecodec.Problem.Kind.LIMIT_EXCEEDED;
import static dev.bytecodec.Problem.Kind.SYNTAX;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.problemOf;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.tck.internal.InputPath;
import dev.bytecodec.tck.support.Corpus;
import dev.bytecodec.tests.support.Skipping;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

/** JSONTestSuite, through skipping: each file as a document, and as an unknown field's value. */
class JsonTestSuiteTest {
  record Known(int x) {}

  private final Codec<Known> codec = Codecs.get(Known.class);

  @Test
  void validFilesAreAccepted() {
    each(
        "y_",
        (name, file) -> {
          assertThat(Skipping.accepts(file)).as(name).isTrue();
          assertDecodes(codec, asUnknownField(file), new Known(1));
        });
  }

  @Test
  void invalidFilesAreRefused() {
    each(
        "n_",
        (name, file) -> {
          assertThat(Skipping.accepts(file)).as(name).isFalse();
          assertThat(problemOf(codec, asUnknownField(file)).kind())
              .as(name)
              .isIn(SYNTAX, END_OF_INPUT, LIMIT_EXCEEDED);
        });
  }

  /** The standard leaves these open. All are JSON but for their encoding, which must be valid. */
  @Test
  void openFilesAreRefusedJustWhereTheyAreNotUnicode() {
    each(
        "i_",
        (name, file) -> {
          boolean utf8 = InputPath.STRING.carries(file);
          boolean utf16 = name.matches("(?i).*utf-?16[BL]E.*");
          assertThat(Skipping.accepts(file)).as(name).isEqualTo(utf8 || utf16);
          // As a field's value, a mark or another encoding is out of place, and nesting is one
          // deeper.
          if (utf8 && !name.startsWith("i_structure")) {
            assertDecodes(codec, asUnknownField(file), new Known(1));
          } else {
            assertThat(problemOf(codec, asUnknownField(file)).kind())
                .as(name)
                .isIn(SYNTAX, LIMIT_EXCEEDED);
          }
        });
  }

  private static void each(String prefix, BiConsumer<String, byte[]> check) {
    assertAll(
        Corpus.files("jsontestsuite/test_parsing", prefix).stream()
            .map(path -> () -> check.accept(path.getFileName().toString(), Corpus.bytes(path))));
  }

  private static byte[] asUnknownField(byte[] file) {
    return ("{\"x\":1,\"unknown\":" + new String(file, ISO_8859_1) + ",\"last\":0}")
        .getBytes(ISO_8859_1);
  }
}
