package dev.bytecodec.tests.values;

import static dev.bytecodec.Problem.Kind.END_OF_INPUT;
import static dev.bytecodec.Problem.Kind.LIMIT_EXCEEDED;
import static dev.bytecodec.Problem.Kind.SYNTAX;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.problemOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.Result;
import dev.bytecodec.tck.support.Corpus;
import dev.bytecodec.value.RawValue;
import dev.bytecodec.value.Value;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** JSONTestSuite through trees, plain objects and raw values. */
class JsonTestSuiteTreeTest {
  private static final String FOLDER = "jsontestsuite/test_parsing";

  private final Codec<Value> trees = Codecs.get(Value.class);

  @Test
  void validFilesMeanWhatTheyDoToJackson() throws IOException {
    ObjectMapper jackson =
        new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);
    Codec<Object> plain = Codecs.builder().lastWins().build().get(Object.class);
    for (Path file : Corpus.files(FOLDER, "y_")) {
      byte[] bytes = Corpus.bytes(file);
      Value expected = Value.of(jackson.readValue(bytes, Object.class));
      assertDecodes(trees, bytes, expected);
      assertThat(
              List.of(
                  trees.decode(trees.decode(bytes).toString()),
                  Value.of(plain.decode(bytes)),
                  Codecs.get(RawValue.class).decode(bytes).toValue()))
          .as("%s", file)
          .containsOnly(expected);
    }
  }

  @Test
  void invalidFilesAreRefused() {
    for (Path file : Corpus.files(FOLDER, "n_")) {
      for (Class<?> type : List.of(Value.class, Object.class, RawValue.class)) {
        assertThat(problemOf(Codecs.get(type), Corpus.bytes(file)).kind())
            .as("%s as %s", file, type)
            .isIn(SYNTAX, END_OF_INPUT, LIMIT_EXCEEDED);
      }
    }
  }

  @Test
  void openFilesAreRefusedOrComeBack() {
    for (Path file : Corpus.files(FOLDER, "i_")) {
      Result<Value> result = trees.tryDecode(Corpus.bytes(file));
      if (result.isOk()) {
        assertThat(trees.decode(trees.encode(result.value())))
            .as("%s", file)
            .isEqualTo(result.value());
      } else {
        assertThat(result.problems().get(0).kind()).as("%s", file).isIn(SYNTAX, LIMIT_EXCEEDED);
      }
    }
  }
}
