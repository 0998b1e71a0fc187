package dev.bytecodec.toml.wire;

import dev.bytecodec.message.Excerpts;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.ReadFailure.Reason;
import dev.bytecodec.tree.Fault;
import java.util.function.IntToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Words the parser's errors, with the input that they quote kept apart as a fault needs it. */
final class SyntaxFaults {
  private static final Pattern UNEXPECTED =
      Pattern.compile("Unexpected (.+?)(?:, expected (.+))?", Pattern.DOTALL);
  private static final Pattern REDEFINED =
      Pattern.compile(
          "(.+?) (?:previously defined|already defined|is not a table|is not an array"
              + "|is an inline table).* at line (\\d+)(, column \\d+)[^\"]*",
          Pattern.DOTALL);
  private static final Pattern QUOTING = Pattern.compile("(.*?) ?('.*')(.*)", Pattern.DOTALL);

  private SyntaxFaults() {}

  /** The function gives the line in the file of one that the parser names. */
  static Fault of(String message, int at, Bounds bounds, IntToLongFunction fileLine) {
    Matcher redefined = REDEFINED.matcher(message);
    if (redefined.matches()) {
      String place =
          fileLine.applyAsLong(Integer.parseInt(redefined.group(2))) + redefined.group(3);
      return new Fault(Reason.SYNTAX, "the key is already defined at line " + place, at)
          .found(Excerpts.sentence(Excerpts.cut(redefined.group(1))));
    }
    Matcher unexpected = UNEXPECTED.matcher(message);
    if (unexpected.matches()) {
      return unexpected(unexpected.group(1), String.valueOf(unexpected.group(2)), at);
    }
    if (message.startsWith("Nesting is too deep")) {
      return Fault.tooDeep(bounds, at);
    }
    if (message.startsWith("Integer is too") || message.startsWith("Float is too")) {
      return new Fault(Reason.SYNTAX, "the number does not fit the 64 bits that TOML has", at)
          .hint("put it in quotes, and accept that with @Coerce");
    }
    String words = Character.toLowerCase(message.charAt(0)) + message.substring(1);
    Matcher quoting = QUOTING.matcher(words);
    if (!quoting.matches()) {
      return new Fault(Reason.SYNTAX, words, at);
    }
    return new Fault(Reason.SYNTAX, quoting.group(1) + quoting.group(3), at)
        .found(Excerpts.sentence(quoting.group(2)))
        .hint(words.contains("escape") ? "write a backslash as \\\\, or use single quotes" : "");
  }

  private static Fault unexpected(String found, String expected, int at) {
    Fault fault =
        found.equals("end of input")
            ? new Fault(Reason.END_OF_INPUT, "the input ends too early", at)
            : new Fault(Reason.SYNTAX, "", at)
                .found(
                    found.equals("end of line")
                        ? "the end of the line"
                        : Excerpts.sentence(Excerpts.cut(found)));
    if (found.equals("'\\u00a0'")) {
      fault.hint("replace this no-break space with a plain one");
    } else if (expected.equals("a value") && found.startsWith("'")) {
      fault.hint("text needs straight quotes around it");
    }
    return fault.expected(expected.equals("null") ? "valid TOML" : expected);
  }
}
