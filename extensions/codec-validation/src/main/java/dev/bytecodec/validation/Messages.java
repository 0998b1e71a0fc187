package dev.bytecodec.validation;

import java.lang.annotation.Annotation;
import java.util.Arrays;

/** Fills in the message of an annotation. That is done once, so no input can get into it. */
final class Messages {
  private static final String ESCAPED = "{}$\\";

  private Messages() {}

  /**
   * Returns the message of a built-in constraint.
   *
   * @param standard what its own bundle key stands for
   * @throws IllegalArgumentException if it needs an expression language or a bundle
   */
  static String of(Annotation builtIn, String standard) {
    String template = (String) Declarations.attribute(builtIn, "message").orElseThrow();
    StringBuilder message = new StringBuilder();
    boolean afterDollar = false;
    for (int at = 0; at < template.length(); at++) {
      char c = template.charAt(at);
      if (c == '\\'
          && at + 1 < template.length()
          && ESCAPED.indexOf(template.charAt(at + 1)) >= 0) {
        message.append(template.charAt(++at));
      } else if (c == '{' || c == '}') {
        int end = template.indexOf('}', at);
        if (end <= at) {
          throw new IllegalArgumentException(
              "its message has a lone " + c + "; put a backslash before it");
        }
        message.append(parameter(builtIn, template.substring(at + 1, end), standard, afterDollar));
        at = end;
      } else {
        message.append(c);
      }
      afterDollar = c == '$';
    }
    return message.toString();
  }

  /** An attribute goes before an expression, so a dollar in front of one is only a dollar. */
  private static String parameter(
      Annotation builtIn, String name, String standard, boolean afterDollar) {
    if (name.equals(builtIn.annotationType().getName() + ".message")) {
      return standard;
    }
    Object value =
        Declarations.attribute(builtIn, name)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "its message has the "
                            + (afterDollar ? "expression ${" : "bundle key {")
                            + name
                            + "}; only its own attributes can be filled in"));
    return value instanceof Object[] array ? Arrays.toString(array) : value.toString();
  }
}
