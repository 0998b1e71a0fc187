package dev.bytecodec.validation;

import dev.bytecodec.spi.Constraint;
import dev.bytecodec.spi.Violation;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A rule with the code and the message of its violation. */
record RuleConstraint(Rule rule, Subject subject, String code, String message)
    implements Constraint {
  @Override
  public @Nullable Violation check(Object value) {
    Object content = subject.unwrap(value);
    if (content == null) {
      return checkNull();
    }
    try {
      return rule.test().test(content) ? null : new Violation(code, message);
    } catch (MeteredText.Exhausted e) {
      return new Violation(code, String.valueOf(e.getMessage()));
    }
  }

  @Override
  public @Nullable Violation checkNull() {
    return rule.refusesNull() ? new Violation(code, message) : null;
  }

  /** They are sorted, so that a schema's text is the same in each run. */
  @Override
  public Map<String, Object> schemaKeywords() {
    return new TreeMap<>(rule.keywords());
  }
}
