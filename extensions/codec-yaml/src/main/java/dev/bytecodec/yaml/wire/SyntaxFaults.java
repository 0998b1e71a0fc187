package dev.bytecodec.yaml.wire;

import dev.bytecodec.kit.MessageParts;
import dev.bytecodec.kit.tree.FaultNode;
import dev.bytecodec.spi.ReadFailure.Reason;
import java.util.Objects;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlVersionException;

/**
 * Words the parser's exceptions for someone who edits the file. The parser's messages quote the
 * input, which a fault has to keep apart, so no more of one is used than what it expected.
 */
final class SyntaxFaults {
  private static final String EXPECTED = "expected ";
  private static final String NOT_YAML = "the input is not valid YAML";

  private final String text;
  private final CodePoints codePoints;

  SyntaxFaults(String text, CodePoints codePoints) {
    this.text = text;
    this.codePoints = codePoints;
  }

  /** Returns the fault of an exception that was thrown after so many code points. */
  FaultNode of(RuntimeException exception, int reached) {
    if (exception instanceof MarkedYamlEngineException marked) {
      int at = marked.getProblemMark().map(Mark::getIndex).orElse(reached);
      return describe(
          Objects.requireNonNullElse(marked.getProblem(), ""),
          codePoints.indexAfter(at),
          codePoints.indexAfter(marked.getContextMark().map(Mark::getIndex).orElse(at)));
    }
    if (exception instanceof ReaderException unprintable) {
      int codePoint = unprintable.getCodePoint();
      return new FaultNode(
              Reason.SYNTAX, "YAML does not allow this character", text.indexOf(codePoint))
          .found(MessageParts.quote(Character.toString(codePoint)))
          .hint("write it as an escape, in double quotes");
    }
    return exception instanceof YamlVersionException
        ? new FaultNode(Reason.SYNTAX, "the document asks for a version of YAML other than 1", 0)
        : syntax(NOT_YAML, codePoints.indexAfter(reached));
  }

  /** The start is that of what was being read. */
  private FaultNode describe(String problem, int at, int start) {
    if (problem.contains("(TAB)")) {
      return new FaultNode(Reason.SYNTAX, "a tab cannot stand here", at).hint("indent with spaces");
    }
    if (problem.startsWith("could not find expected ':'")) {
      return syntax("a key needs ': ' after it", start)
          .hint(advice("add the colon and its space, or check the indentation"));
    }
    if (problem.startsWith("found unexpected")) {
      Reason reason = at >= text.length() ? Reason.END_OF_INPUT : Reason.SYNTAX;
      return new FaultNode(reason, "the quotes that open here are not closed", start);
    }
    if (problem.startsWith("mapping values are not allowed")) {
      return new FaultNode(Reason.SYNTAX, "a mapping cannot start here", at)
          .hint(advice("check the indentation, or put quotes around text that has ': ' in it"));
    }
    if (problem.endsWith("are not allowed here") || problem.startsWith("expected <block end>")) {
      return syntax("this does not fit the mapping or sequence before it", at)
          .hint("check the indentation and the quotes");
    }
    if (problem.startsWith("found unknown escape")) {
      return syntax("unknown escape", at).hint("write a backslash as \\\\, or use single quotes");
    }
    if (problem.contains("cannot start any token")) {
      return syntax("a value cannot start with this character", at).hint("put quotes around it");
    }
    if (problem.startsWith("found undefined tag handle")) {
      return syntax("the tag's handle is not declared", at);
    }
    int but = problem.indexOf(", but ");
    if (!problem.startsWith(EXPECTED) || but < 0) {
      return syntax(NOT_YAML, at);
    }
    String expected = problem.substring(EXPECTED.length(), but);
    return syntax(at >= text.length() ? "the input ends too early" : "", at)
        .expected(
            switch (expected) {
              case "the node content" -> "a value";
              case "'<document start>'" -> "the end of the document";
              default -> expected;
            });
  }

  /** Text that is pasted from a web page may have a space that only looks like one. */
  private String advice(String usual) {
    return text.contains(":\u00A0")
        ? "replace the no-break space (U+00A0) after a colon with a plain one"
        : usual;
  }

  /** Returns a fault that has found the rest of the line. */
  private FaultNode syntax(String summary, int at) {
    if (at >= text.length()) {
      return new FaultNode(Reason.END_OF_INPUT, summary, at);
    }
    String rest = text.substring(at).lines().findFirst().orElse("");
    return new FaultNode(Reason.SYNTAX, summary, at)
        .found(rest.isEmpty() ? "the end of the line" : MessageParts.quote(rest));
  }
}
