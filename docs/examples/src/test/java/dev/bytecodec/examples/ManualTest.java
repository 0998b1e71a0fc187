package dev.bytecodec.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the pages to the examples. With {@code -Dmanual.update=true} it rewrites them first. */
class ManualTest {
  /** A mark, and the blocks of code and output after it, which a new mark does not have yet. */
  private static final Pattern SHOWN =
      Pattern.compile(
          "^(<!-- example: (\\w+) -->\n)(?:```java\n.*?```\n\n```text\n.*?```\n)?",
          Pattern.DOTALL | Pattern.MULTILINE);

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(Stream.of(Path.of("README.md")), docs)
          .filter(file -> file.toString().endsWith(".md"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void showsEachExampleAsItIsWrittenAndWithWhatItPrints(Path page) throws IOException {
    String current =
        SHOWN
            .matcher(Example.read(page))
            .replaceAll(
                mark ->
                    Matcher.quoteReplacement(
                        mark.group(1) + new Example(mark.group(2)).toMarkdown()));
    if (Boolean.getBoolean("manual.update")) {
      Files.writeString(page, current);
    }
    assertThat(Example.read(page))
        .as("%s, which -Dmanual.update=true rewrites", page)
        .isEqualTo(current);
  }

  @Test
  void everyExampleIsOnAPage() throws IOException {
    List<String> shown =
        pages().stream()
            .flatMap(page -> SHOWN.matcher(Example.read(page)).results())
            .map(mark -> mark.group(2) + ".java")
            .toList();
    try (Stream<Path> sources = Files.list(Example.SOURCES)) {
      assertThat(sources.map(file -> file.getFileName().toString()))
          .filteredOn(name -> !name.equals("package-info.java"))
          .isNotEmpty()
          .isSubsetOf(shown);
    }
  }

  private static String classWith(String body) {
    return "\nfinal class Some {\n  public static void main(String[] args) {\n"
        + body
        + "  }\n\n  private Some() {}\n}\n";
  }

  @Test
  void aMainMethodIsShownWholeOrRefused() {
    Example example = new Example("Some");
    assertThat(example.snippet(classWith("    if (a) {\n      b();\n    }\n\n    c();\n")))
        .isEqualTo("if (a) {\n  b();\n}\n\nc();\n");
    assertThatIllegalStateException()
        .isThrownBy(
            () -> example.snippet(classWith("    a(\"\"\"\n  {\n  }\n  \"\"\");\n    b();\n")))
        .withMessage("Some has a line that is indented less than 4");
    assertThatIllegalStateException()
        .isThrownBy(() -> example.snippet(classWith("    a();\n") + "class Other {}\n"))
        .withMessageContaining("ends in a main method");
  }
}
