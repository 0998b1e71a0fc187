package dev.bytecodec.flink.evolution;

import dev.bytecodec.value.Value;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Finds the constraints and the annotations of a format that stored values may not meet. */
final class Narrowing {
  private Narrowing() {}

  /** Each current constraint needs a stored one of its own that is at least as strict. */
  static void checkConstraints(List<Value> was, List<Value> is, String path, Changes changes) {
    List<Value> unused = new ArrayList<>(was);
    for (Value rule : is) {
      Value match = unused.stream().filter(old -> implies(old, rule)).findFirst().orElse(null);
      if (match != null) {
        unused.remove(match);
      } else {
        String name = rule.entries().isEmpty() ? "a check" : "the constraint " + rule;
        changes.refuse(path, name + " was added, which stored values may fail");
      }
    }
  }

  private static boolean implies(Value old, Value rule) {
    if (rule.entries().isEmpty()) {
      return old.entries().isEmpty(); // Only code states these, so they can only be counted.
    }
    return rule.entries().entrySet().stream()
        .allMatch(entry -> implies(entry.getKey(), old.get(entry.getKey()), entry.getValue()));
  }

  private static boolean implies(String keyword, Value old, Value current) {
    BigDecimal was = old.asBigDecimal().orElse(null);
    BigDecimal is = current.asBigDecimal().orElse(null);
    if (was == null || is == null) {
      return old.equals(current);
    }
    String bound = keyword.toLowerCase(Locale.ROOT);
    int order = is.compareTo(was);
    return order == 0 || bound.contains(order < 0 ? "min" : "max");
  }

  static void checkAnnotations(
      Map<String, String> was, Map<String, String> is, String path, Changes changes) {
    Set<String> members = new TreeSet<>(was.keySet());
    members.addAll(is.keySet());
    members.removeIf(member -> member.startsWith("AvroName")); // It matters for variants alone.
    for (String member : members) {
      String before = was.get(member);
      String after = is.get(member);
      boolean whole = !member.contains(".");
      if (Objects.equals(before, after) || (!whole && (before == null || after == null))) {
        continue;
      }
      String change =
          whole
              ? "@" + member + (before == null ? " was added" : " was removed")
              : "@" + member + " was \"" + before + "\" and is \"" + after + "\"";
      if (holdsAll(member, before, after)) {
        changes.rewrite(path, change);
      } else {
        changes.refuse(path, change);
      }
    }
  }

  /** Returns whether all values can still be read and written after a member has changed. */
  private static boolean holdsAll(String member, @Nullable String was, @Nullable String is) {
    if (was == null || is == null) {
      return is == null && member.startsWith("Avro");
    }
    return switch (member) {
      case "AvroDecimal.precision" -> Integer.parseInt(is) > Integer.parseInt(was);
      case "AvroTime.value" -> TimeUnit.valueOf(is).compareTo(TimeUnit.valueOf(was)) < 0;
      case "XmlNamespace.prefix" -> true;
      default -> false;
    };
  }
}
