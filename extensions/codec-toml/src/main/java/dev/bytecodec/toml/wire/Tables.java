package dev.bytecodec.toml.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.ReadFailure.Reason;
import dev.bytecodec.tree.CodePoints;
import dev.bytecodec.tree.Fault;
import dev.bytecodec.tree.Node;
import dev.bytecodec.tree.Source;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlElement;
import org.tomlj.TomlEntry;
import org.tomlj.TomlKeyValue;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import org.tomlj.TomlVersion;

/**
 * Parses a document, and puts its tables into a tree. Numbers and times are taken from the text at
 * the place that the parser gives, so that a float keeps digits that a {@code double} has not.
 */
final class Tables {
  private static final TomlParseOptions OPTIONS =
      TomlParseOptions.sourceless().withVersion(TomlVersion.V1_0_0);

  private static final int DATE_LENGTH = "2024-02-29".length();

  private final String text;
  private final CodePoints codePoints;

  /** The code points before each line. */
  private final int[] lineStarts;

  private Tables(String text) {
    this.text = text;
    this.codePoints = new CodePoints(text);
    int[] all = text.codePoints().toArray();
    this.lineStarts =
        IntStream.rangeClosed(0, all.length).filter(i -> i == 0 || all[i - 1] == '\n').toArray();
  }

  /**
   * Returns the root table, or the first fault. Any line may add to any table, so nothing is known
   * of a document that is malformed further on.
   */
  static Node parse(Source source, Bounds bounds) {
    if (!source.charset().equals(UTF_8)) {
      return new Fault(Reason.SYNTAX, "TOML has to be UTF-8, and this is " + source.charset(), 0)
          .hint("save the file as UTF-8");
    }
    Fault badEncoding = source.fault();
    if (badEncoding != null) {
      return badEncoding;
    }
    try {
      return new Tables(Gaps.close(source.text())).parse(source.text(), bounds);
    } catch (StackOverflowError e) {
      return new Fault(Reason.LIMIT_EXCEEDED, "nesting is too deep for this thread's stack", 0)
          .hint("lower Limits.withMaxDepth, or raise -Xss");
    }
  }

  private Node parse(String original, Bounds bounds) {
    if (text.startsWith("\uFEFF")) {
      // The parser would pass over this one too.
      return new Fault(Reason.SYNTAX, "the input has a second byte-order mark", 0);
    }
    TomlParseOptions options = OPTIONS.withMaxNestingDepth(bounds.maxDepth());
    TomlParseResult result = tryParse(text, options);
    if (result == null) {
      return new Fault(Reason.SYNTAX, "this line is not valid TOML", fatalLineStart(options))
          .hint("check its inline tables");
    }
    if (!result.hasErrors()) {
      return table(result, 0);
    }
    TomlParseError first =
        result.errors().stream()
            .min(Comparator.comparingInt(error -> indexOf(error.position())))
            .orElseThrow();
    return SyntaxFaults.of(
        String.valueOf(first.getMessage()),
        indexOf(first.position()),
        bounds,
        line -> original.substring(0, lineStart(line - 1)).lines().count() + 1);
  }

  /** The parser throws for some malformed inline tables, and then gives no place. */
  private static @Nullable TomlParseResult tryParse(String text, TomlParseOptions options) {
    try {
      return Toml.parse(text, options);
    } catch (RuntimeException e) {
      return null;
    }
  }

  /** Finds, by halving, the line from which on the parser throws. */
  private int fatalLineStart(TomlParseOptions options) {
    int low = 0;
    for (int high = lineStarts.length - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (tryParse(text.substring(0, lineStart(middle + 1)), options) == null) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return lineStart(low);
  }

  private int lineStart(int linesBefore) {
    return codePoints.indexAfter(lineStarts[Math.min(linesBefore, lineStarts.length - 1)]);
  }

  private int indexOf(TomlPosition position) {
    int line = Math.min(position.line(), lineStarts.length);
    return codePoints.indexAfter(lineStarts[line - 1] + position.column() - 1);
  }

  /** The parser has no place for an empty array, which then has that of its entry. */
  private int startOf(TomlElement element, int otherwise) {
    TomlPosition position = element.position();
    return position == null ? otherwise : indexOf(position);
  }

  private Node table(TomlTable table, int at) {
    Node map = Node.map(at);
    for (String key : table.keySet()) {
      TomlKeyValue entry = Objects.requireNonNull(table.entry(List.of(key)));
      map.add(Node.string(key, startOf(entry, at))).add(valueOf(entry, at));
    }
    return map;
  }

  private Node valueOf(TomlEntry entry, int parentStart) {
    int at = startOf(entry.value(), startOf(entry, parentStart));
    Object value = entry.value().get();
    if (value instanceof TomlTable table) {
      return table(table, at);
    }
    if (value instanceof TomlArray array) {
      Node sequence = Node.sequence(at);
      for (int i = 0; i < array.size(); i++) {
        sequence.add(valueOf(array.entry(i), at));
      }
      return sequence;
    }
    if (value instanceof String string) {
      return Node.string(string, at);
    }
    if (value instanceof Boolean flag) {
      return Node.bool(flag, at);
    }
    if (value instanceof Number) {
      // The integer zero has no sign.
      return Node.number(value.equals(0L) ? "0" : token(at, at), at);
    }
    boolean twoParts = value instanceof OffsetDateTime || value instanceof LocalDateTime;
    return new Time(token(at, twoParts ? at + DATE_LENGTH + 1 : at), at);
  }

  /** Returns the number or time that starts at an index, and is known to reach another. */
  private String token(int start, int reached) {
    int end = reached;
    while (end < text.length() && " \t\r\n,]}#".indexOf(text.charAt(end)) < 0) {
      end++;
    }
    return text.substring(start, end);
  }
}
