package dev.bytecodec.tests.corpus;

import static dev.bytecodec.Problem.Kind.END_OF_INPUT;
import static dev.bytecodec.Problem.Kind.LIMIT_EXCEEDED;
import static dev.bytecodec.Problem.Kind.SYNTAX;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.problemOf;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.bytecodec.Codecs;
import dev.bytecodec.tests.support.Corpus;
import dev.bytecodec.tests.support.InputPath;
import dev.bytecodec.tests.support.Skipping;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** JSONTestSuite, through skipping: each file as a document, and as an unknown field's value. */
class JsonTestSuiteTest {
  record Known(int x) {}

  private static final String FOLDER = "jsontestsuite/test_parsing";

  @TestFactory
  Stream<DynamicTest> validFilesAreAccepted() {
    return each(
        "y_",
        file -> {
          assertThat(Skipping.accepts(file)).isTrue();
          assertDecodes(Codecs.get(Known.class), asUnknownField(file), new Known(1));
        });
  }

  @TestFactory
  Stream<DynamicTest> invalidFilesAreRefused() {
    return each(
        "n_",
        file -> {
          assertThat(Skipping.accepts(file)).isFalse();
          assertThat(problemOf(Codecs.get(Known.class), asUnknownField(file)).kind())
              .isIn(SYNTAX, END_OF_INPUT, LIMIT_EXCEEDED);
        });
  }

  /** The standard leaves these open. All are JSON but for their encoding, which must be valid. */
  @TestFactory
  Stream<DynamicTest> openFilesAreRefusedJustWhereTheyAreNotUnicode() {
    return Corpus.files(FOLDER, "i_").stream()
        .map(
            path ->
                dynamicTest(
                    path.getFileName().toString(),
                    () -> {
                      byte[] file = Corpus.bytes(path);
                      boolean utf16 = path.getFileName().toString().matches("(?i).*utf-?16[BL]E.*");
                      assertThat(Skipping.accepts(file))
                          .isEqualTo(utf16 || InputPath.STRING.carries(file));
                      if (!InputPath.STRING.carries(file)) {
                        assertThat(problemOf(Codecs.get(Known.class), asUnknownField(file)).kind())
                            .isEqualTo(SYNTAX);
                      }
                    }));
  }

  private static Stream<DynamicTest> each(String prefix, Consumer<byte[]> check) {
    return Corpus.files(FOLDER, prefix).stream()
        .map(
            path ->
                dynamicTest(path.getFileName().toString(), () -> check.accept(Corpus.bytes(path))));
  }

  private static byte[] asUnknownField(byte[] file) {
    return ("{\"x\":1,\"unknown\":" + new String(file, ISO_8859_1) + ",\"last\":0}")
        .getBytes(ISO_8859_1);
  }
}
