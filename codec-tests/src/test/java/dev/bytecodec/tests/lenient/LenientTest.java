package dev.bytecodec.tests.lenient;

import static dev.bytecodec.Problem.Kind.END_OF_INPUT;
import static dev.bytecodec.Problem.Kind.INVALID_TYPE;
import static dev.bytecodec.Problem.Kind.SYNTAX;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.json;
import static dev.bytecodec.tests.support.Samples.problemOf;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.Problem;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.DenyUnknown;
import dev.bytecodec.annotation.Flatten;
import dev.bytecodec.annotation.Tagged;
import dev.bytecodec.annotation.Untagged;
import dev.bytecodec.json.Json;
import dev.bytecodec.tck.support.Corpus;
import dev.bytecodec.tests.support.Skipping;
import dev.bytecodec.value.RawValue;
import dev.bytecodec.value.Value;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Comments and trailing commas, and nothing else outside the standard. */
class LenientTest {
  private static final CodecRegistry LENIENT = Codecs.builder().format(Json.lenient()).build();

  private final Codec<Value> trees = LENIENT.get(Value.class);

  @Test
  void aCommentMayStandBetweenAnyTwoTokens() {
    String tokens = json("#{#'a'#:#[#1#,#true#,#]#,#'b'#:#{#}#,#}");
    for (String comment :
        List.of("", "/**/", "/***/", "/*/ é \" ] // */", "// \" /* 🚀\n", "//\r")) {
      assertDecodes(
          trees, tokens.replace("#", comment), Value.object("a", List.of(1, true), "b", Map.of()));
    }
    assertThat(trees.decode("1// no line end")).isEqualTo(Value.of(1));
    assertThat(trees.decode("\uFEFF/**/[1,]".getBytes(UTF_16LE))).isEqualTo(Value.array(1));
  }

  @Test
  void stringsAreLeftAlone() {
    assertDecodes(
        trees,
        json("['//a','/*b*/',',]','\\\\',/**/'\\'//',]"),
        Value.array("//a", "/*b*/", ",]", "\\", "\"//"));
  }

  @Test
  void nothingElseIsAccepted() {
    for (String document :
        List.of(
            "[,]",
            "{,}",
            "[1,,]",
            "[1,/**/,]",
            "{'a':,}",
            "{'a',}",
            "1,",
            "[1/**/2]",
            "tr/**/ue",
            "1/",
            "1/*/",
            "1 /* open",
            "/**/",
            "1 # hash",
            "{a:1}",
            "[1,}")) {
      assertThat(problemOf(trees, json(document)).kind()).as(document).isIn(SYNTAX, END_OF_INPUT);
    }
    assertThat(problemOf(trees, new byte[] {'1', '/', '/', (byte) 0xC3, 0x28}).kind())
        .isEqualTo(SYNTAX);
  }

  @Test
  void strictJsonRefusesBoth() {
    for (String document : List.of("[1,]", "[1/**/]", "1//")) {
      assertThat(problemOf(Codecs.get(Value.class), document).kind()).isEqualTo(SYNTAX);
    }
  }

  @Tagged(tag = "type")
  sealed interface Job {}

  record Run(int count, RawValue options) implements Job {}

  @Test
  void problemsArePlacedInTheInputAsGiven() {
    Problem problem =
        assertRefused(
            LENIENT.get(Job.class),
            json("{/* a\n é */'count':true,'type':'Run'}"),
            INVALID_TYPE,
            "$.count");
    assertThat(List.of(problem.line(), problem.column(), (int) problem.offset()))
        .containsExactly(2, 14, 20);
  }

  @Test
  void whatIsWrittenIsStrictEvenFromARawValue() {
    Codec<Job> codec = LENIENT.get(Job.class);
    Job job = codec.decode(json("{'options':[1,/*x*/],/*'type':'No',*/'count':2,'type':'Run',}"));
    assertThat(Codecs.get(Value.class).decode(codec.encode(job)))
        .isEqualTo(Value.object("type", "Run", "count", 2, "options", List.of(1)));
  }

  @Untagged
  sealed interface Base permits Image, Compose {}

  record Image(String image, @Default Map<String, Map<String, String>> features) implements Base {}

  record Compose(String dockerComposeFile, String service, String workspaceFolder)
      implements Base {}

  @DenyUnknown
  record Container(String name, @Flatten Base base) {}

  @Test
  void realConfigurationFilesAreBound() {
    List<byte[]> files =
        Corpus.files("jsonc", "").stream()
            .filter(file -> file.toString().endsWith(".json"))
            .map(Corpus::bytes)
            .toList();
    assertThat(
            files.stream()
                .map(LENIENT.get(Container.class)::decode)
                .map(
                    container ->
                        container.name() + ": " + container.base().getClass().getSimpleName()))
        .containsExactly(
            "Java & PostgreSQL: Compose",
            "Java: Image",
            "Rust: Image",
            "Node.js & TypeScript: Image");
    assertThat(files).noneMatch(Skipping::accepts);
  }

  @Test
  void ofJsonTestSuiteOnlyCommentsAndTrailingCommasAreAdded() {
    String folder = "jsontestsuite/test_parsing";
    for (Path file : Corpus.files(folder, "y_")) {
      assertThat(trees.decode(Corpus.bytes(file)))
          .isEqualTo(Codecs.get(Value.class).decode(Corpus.bytes(file)));
    }
    assertThat(Corpus.files(folder, "n_"))
        .filteredOn(file -> trees.tryDecode(Corpus.bytes(file)).isOk())
        .extracting(file -> file.getFileName().toString())
        .containsExactly(
            "n_array_extra_comma.json",
            "n_array_number_and_comma.json",
            "n_object_trailing_comma.json",
            "n_object_trailing_comment.json",
            "n_object_trailing_comment_slash_open.json",
            "n_structure_object_with_comment.json");
  }
}
