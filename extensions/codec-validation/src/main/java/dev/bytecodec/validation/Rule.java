package dev.bytecodec.validation;

import java.util.Map;
import java.util.function.Predicate;

/**
 * What one annotation demands of the values of one type.
 *
 * @param test whether a value that is not null keeps the rule
 * @param message what is said of one that does not, unless the annotation has a message
 * @param keywords the same in JSON Schema, as far as that goes
 */
record Rule(
    Predicate<Object> test, String message, Map<String, Object> keywords, boolean refusesNull) {
  Rule(Predicate<Object> test, String message, Map<String, Object> keywords) {
    this(test, message, keywords, false);
  }

  Rule refusingNull() {
    return new Rule(test, message, keywords, true);
  }
}
