package dev.bytecodec.validation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns a regular expression of Java's into one of ECMA-262 with the Unicode flag, as JSON Schema
 * has them. It gives up on any syntax that the two might read differently.
 */
final class PortablePattern {
  /** What {@code \s} is in Java. In ECMA-262 it also has the spaces of Unicode. */
  private static final String SPACES = " \\t\\n\\x0B\\f\\r";

  private static final String SYNTAX = "^$\\.*+?()[]{}|/";
  private static final List<String> GROUPS = List.of("(?:", "(?=", "(?!");

  private final String source;
  private final StringBuilder out = new StringBuilder();
  private int at;

  private PortablePattern(String source) {
    this.source = source;
  }

  /** Returns an expression that finds the texts that a well-formed one matches whole, or null. */
  static @Nullable String of(String regexp) {
    PortablePattern pattern = new PortablePattern(regexp);
    return pattern.translate() ? "^(?:" + pattern.out + ")$" : null;
  }

  private boolean translate() {
    Deque<Boolean> lookaheads = new ArrayDeque<>();
    boolean repeatable = false;
    while (at < source.length()) {
      char c = source.charAt(at);
      boolean quantifier = "*+?{".indexOf(c) >= 0;
      boolean afterLookahead = false;
      if (c == '(') {
        lookaheads.push(source.startsWith("(?=", at) || source.startsWith("(?!", at));
      } else if (c == ')') {
        afterLookahead = lookaheads.pop();
      }
      if (quantifier ? !repeatable || !quantifier() : !element(c)) {
        return false;
      }
      repeatable = !quantifier && !afterLookahead && "(|^$".indexOf(c) < 0;
    }
    return true;
  }

  private boolean quantifier() {
    copy(source.charAt(at) == '{' ? source.indexOf('}', at) + 1 - at : 1);
    return !source.startsWith("?", at) || copy(1);
  }

  private boolean element(char c) {
    return switch (c) {
      case '\\' -> escape(false);
      case '[' -> characterClass();
      case '(' ->
          source.startsWith("(?", at)
              ? GROUPS.stream().anyMatch(group -> source.startsWith(group, at)) && copy(3)
              : copy(1);
      case ']', '}' -> put("\\" + c, 1);
      default -> copy(1);
    };
  }

  private boolean characterClass() {
    copy(source.startsWith("[^", at) ? 2 : 1);
    int first = at;
    boolean afterShorthand = false;
    while (at == first || source.charAt(at) != ']') {
      char c = source.charAt(at);
      boolean shorthand = isShorthand(at);
      boolean range = c == '-' && at > first && source.charAt(at + 1) != ']';
      if (c == '[' || c == ']' || source.startsWith("&&", at) || (range && isShorthand(at + 1))) {
        return false;
      }
      // Java takes a hyphen after \w as itself, where ECMA-262 sees a malformed range.
      if (!(c == '\\' ? escape(true) : (range && afterShorthand) ? put("\\-", 1) : copy(1))) {
        return false;
      }
      afterShorthand = shorthand;
    }
    return copy(1);
  }

  private boolean isShorthand(int index) {
    return source.charAt(index) == '\\' && "dDwWsS".indexOf(source.charAt(index + 1)) >= 0;
  }

  private boolean escape(boolean inClass) {
    char c = source.charAt(at + 1);
    if ("dDwWtnrfu".indexOf(c) >= 0
        || SYNTAX.indexOf(c) >= 0
        || (c == 'x' && !source.startsWith("{", at + 2))) {
      return copy(2);
    }
    if (c == 's') {
      return put(inClass ? SPACES : "[" + SPACES + "]", 2);
    }
    if (c == 'S') {
      return !inClass && put("[^" + SPACES + "]", 2);
    }
    boolean punctuation = c >= ' ' && c <= '~' && !Character.isLetterOrDigit(c);
    return punctuation && put(c == '-' && inClass ? "\\-" : String.valueOf(c), 2);
  }

  private boolean copy(int length) {
    return put(source.substring(at, at + length), length);
  }

  /** Writes text in place of so many characters, and returns true. */
  private boolean put(String text, int length) {
    out.append(text);
    at += length;
    return true;
  }
}
