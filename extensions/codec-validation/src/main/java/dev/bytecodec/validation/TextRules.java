package dev.bytecodec.validation;

import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Pattern.Flag;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** The rules on the characters of text. */
final class TextRules {
  /** Finds a character that is not {@link Character#isWhitespace}. */
  private static final String NOT_WHITESPACE =
      "[^\\t-\\r\\x1C-\\x20\\u1680\\u2000-\\u2006\\u2008-\\u200A\\u2028\\u2029\\u205F\\u3000]";

  /** What {@code @Email} has as its expression when it is given none. */
  private static final String ANY_TEXT = ".*";

  private TextRules() {}

  static Rule notBlank(Subject subject) {
    subject.require(subject.isText(), "text");
    return new Rule(
            value -> !value.toString().isBlank(),
            "must not be blank",
            Map.of("minLength", 1, "pattern", NOT_WHITESPACE))
        .refusingNull();
  }

  static Rule pattern(jakarta.validation.constraints.Pattern pattern, Subject subject) {
    subject.require(subject.isText(), "text");
    return matching(pattern.regexp(), pattern.flags());
  }

  static Rule email(Email email, Subject subject) {
    subject.require(subject.isText(), "text");
    Rule address =
        new Rule(
            value -> value.toString().isEmpty() || EmailAddresses.isWellFormed(value.toString()),
            "must be an email address",
            Map.of("format", "email"));
    if (email.regexp().equals(ANY_TEXT)) {
      return address;
    }
    Rule narrower = matching(email.regexp(), email.flags());
    Map<String, Object> keywords = new HashMap<>(address.keywords());
    keywords.putAll(narrower.keywords());
    return new Rule(
        address.test().and(narrower.test()),
        address.message() + " that matches " + email.regexp(),
        keywords);
  }

  private static Rule matching(String regexp, Flag[] flags) {
    Pattern pattern = compile(regexp, flags);
    String portable = flags.length == 0 ? PortablePattern.of(regexp) : null;
    return new Rule(
        value -> matches(pattern, value.toString()),
        "must match " + regexp,
        portable == null ? Map.of() : Map.of("pattern", portable));
  }

  private static Pattern compile(String regexp, Flag[] flags) {
    try {
      return Pattern.compile(
          regexp, Arrays.stream(flags).mapToInt(Flag::getValue).reduce(0, (a, b) -> a | b));
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(
          "its regular expression is malformed: " + e.getDescription(), e);
    }
  }

  /**
   * The JDK's matcher takes stack for each turn of a repeated group, so long text can exhaust it.
   */
  private static boolean matches(Pattern pattern, String text) {
    try {
      return pattern.matcher(new MeteredText(text, pattern.pattern().length())).matches();
    } catch (StackOverflowError e) {
      throw new MeteredText.Exhausted(
          "needs more stack for text of this length; raise -Xss, or repeat a class of characters and not a group");
    }
  }
}
