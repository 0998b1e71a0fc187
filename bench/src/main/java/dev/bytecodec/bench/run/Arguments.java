package dev.bytecodec.bench.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The NAME=VALUE pairs of a command line, each of which is taken once. What makes no sense is an
 * {@link IllegalArgumentException} with a message for the user.
 */
final class Arguments {
  private final Map<String, List<String>> given = new LinkedHashMap<>();

  /** Dashes before a name are ignored. */
  Arguments(String... args) {
    for (String arg : args) {
      String[] pair = arg.replaceFirst("^-+", "").split("=", 2);
      if (pair.length < 2) {
        throw new IllegalArgumentException("Expected NAME=VALUE, found " + arg);
      }
      given.computeIfAbsent(pair[0], name -> new ArrayList<>()).add(pair[1]);
    }
  }

  boolean has(String option) {
    return given.containsKey(option);
  }

  /** Takes every value of an option that may be repeated. */
  List<String> all(String option) {
    List<String> values = given.remove(option);
    return values == null ? List.of() : values;
  }

  /** Takes the last value of an option. */
  @Nullable String text(String option) {
    List<String> values = all(option);
    return values.isEmpty() ? null : values.get(values.size() - 1);
  }

  double number(String option, double preset, double least) {
    String text = text(option);
    if (text == null) {
      return preset;
    }
    if (!text.matches("\\d*\\.?\\d+") || Double.parseDouble(text) < least) {
      throw new IllegalArgumentException(
          option + " must be a number from " + least + " up, not " + text);
    }
    return Double.parseDouble(text);
  }

  /** Takes patterns with commas between them, and returns the choices that they name. */
  <T> List<T> select(String option, String preset, List<T> choices, Function<T, String> name) {
    String wanted = text(option);
    List<String> names = choices.stream().map(name).distinct().toList();
    List<String> chosen = new ArrayList<>();
    for (String glob : (wanted == null ? preset : wanted).split(",", -1)) {
      Pattern pattern =
          Pattern.compile(glob.equals("all") ? ".*" : Pattern.quote(glob).replace("*", "\\E.*\\Q"));
      if (!chosen.addAll(names.stream().filter(pattern.asMatchPredicate()).toList())) {
        throw new IllegalArgumentException(
            "No " + option + " matches " + glob + "; there are " + String.join(", ", names));
      }
    }
    return choices.stream().filter(choice -> chosen.contains(name.apply(choice))).toList();
  }

  void requireAllTaken() {
    if (!given.isEmpty()) {
      throw new IllegalArgumentException("Unknown option " + String.join(", ", given.keySet()));
    }
  }
}
