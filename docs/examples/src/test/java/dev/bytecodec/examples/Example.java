package dev.bytecodec.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A class of the package {@code manual}, as a page shows it. */
record Example(String name) {
  static final Path SOURCES = Path.of("docs/examples/src/main/java/dev/bytecodec/examples/manual");

  /** It has to match up to the end of the file, so no line of the main method can be left out. */
  private static final Pattern PARTS =
      Pattern.compile(
          "\nfinal class (\\w+) \\{\n(.*?)  public static void main\\(String\\[] args\\) \\{\n(.*\n)  }\n\n  private \\1\\(\\) \\{}\n}\n\\z",
          Pattern.DOTALL);

  /** Returns the block of its code, and the block of what it prints. */
  String toMarkdown() {
    return "```java\n"
        + snippet(read(SOURCES.resolve(name + ".java")))
        + "```\n\n```text\n"
        + output()
        + "```\n";
  }

  /** Returns the members before the main method, and then that method's body. */
  String snippet(String source) {
    Matcher parts = PARTS.matcher(source);
    if (!parts.find()) {
      throw new IllegalStateException(
          name + " is not a final class that ends in a main method and a private constructor");
    }
    return (unindent(parts.group(2), 2) + unindent(parts.group(3), 4)).stripLeading();
  }

  /** A line that is indented less, as in a text block, would lose its place among the others. */
  private String unindent(String lines, int spaces) {
    if (!lines.lines().allMatch(line -> line.isEmpty() || line.startsWith(" ".repeat(spaces)))) {
      throw new IllegalStateException(name + " has a line that is indented less than " + spaces);
    }
    return lines.indent(-spaces);
  }

  private String output() {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream original = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      Method main =
          Class.forName("dev.bytecodec.examples.manual." + name).getMethod("main", String[].class);
      main.setAccessible(true);
      main.invoke(null, (Object) new String[0]);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("The example " + name + " failed", e);
    } finally {
      System.setOut(original);
    }
    return printed.toString(UTF_8).replace("\r\n", "\n");
  }

  /** Returns the text of a file, with line feeds for its line ends. */
  static String read(Path file) {
    try {
      return Files.readString(file).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
