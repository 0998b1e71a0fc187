package dev.bytecodec.internal.jsonschema;

import dev.bytecodec.schema.WireField;
import dev.bytecodec.schema.WireType;
import dev.bytecodec.value.ObjectValue;
import dev.bytecodec.value.StringValue;
import dev.bytecodec.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The spellings that stand for one field, constant or variant.
 *
 * @param exact those that match as they are
 * @param patterns regular expressions, without anchors, for those that match in any case
 */
record NameSpellings(List<Value> exact, List<String> patterns) {
  /**
   * Capitals that are not the upper case of their small letter: kelvin, angstrom, ohm, sharp s,
   * theta.
   */
  private static final int[] STRAY_CAPITALS = {0x212A, 0x212B, 0x2126, 0x1E9E, 0x03F4};

  private static final int FINAL_SIGMA = 0x03C2;

  /** The lower case of the capital I with a dot, the only one that takes two characters. */
  private static final String DOTTED_I = "i\u0307";

  /** The names that one owner declares. */
  record Claim(List<Value> names, boolean ignoresCase) {}

  static List<NameSpellings> ofFields(List<WireField> fields) {
    return resolve(fields.stream().map(NameSpellings::claim).toList());
  }

  static List<NameSpellings> ofVariants(WireType type) {
    return resolve(
        type.variants().stream()
            .map(variant -> new Claim(variant.tags(), type.ignoresCase()))
            .toList());
  }

  static NameSpellings of(Collection<String> names, boolean ignoresCase) {
    return resolve(List.of(new Claim(Value.of(names).elements(), ignoresCase))).get(0);
  }

  static NameSpellings union(List<NameSpellings> all) {
    return new NameSpellings(
        all.stream().flatMap(names -> names.exact.stream()).toList(),
        all.stream().flatMap(names -> names.patterns.stream()).toList());
  }

  private static Claim claim(WireField field) {
    Set<String> names = new LinkedHashSet<>(List.of(field.name()));
    names.addAll(field.aliases());
    return new Claim(Value.of(names).elements(), field.ignoresCase());
  }

  /** An exact match wins, and a spelling that fits several owners only without case fits none. */
  private static List<NameSpellings> resolve(List<Claim> claims) {
    Map<String, List<Claim>> byFold = new HashMap<>();
    for (Claim claim : claims) {
      claim.names.forEach(
          name -> byFold.computeIfAbsent(fold(name), unused -> new ArrayList<>()).add(claim));
    }
    List<NameSpellings> resolved = new ArrayList<>();
    for (Claim claim : claims) {
      Set<Value> exact = new LinkedHashSet<>();
      Set<String> patterns = new LinkedHashSet<>();
      for (Value name : claim.names) {
        List<Claim> rivals =
            byFold.getOrDefault(fold(name), List.of()).stream()
                .filter(other -> !other.equals(claim))
                .toList();
        if (claim.ignoresCase
            && name instanceof StringValue
            && rivals.stream().noneMatch(Claim::ignoresCase)) {
          patterns.add(unless(rivals) + inAnyCase(fold(name)));
        } else {
          exact.add(name);
        }
      }
      resolved.add(new NameSpellings(List.copyOf(exact), List.copyOf(patterns)));
    }
    return resolved;
  }

  private static String fold(Value name) {
    return name.asString().orElseGet(name::toString).toLowerCase(Locale.ROOT);
  }

  private static String unless(List<Claim> rivals) {
    StringBuilder pattern = new StringBuilder();
    for (Claim rival : rivals) {
      for (Value name : rival.names) {
        pattern.append("(?!");
        name.asString().orElseThrow().codePoints().forEach(c -> pattern.append(literal(c)));
        pattern.append("$)");
      }
    }
    return pattern.toString();
  }

  private static String inAnyCase(String folded) {
    int dotted = folded.indexOf(DOTTED_I);
    if (dotted >= 0) {
      return inAnyCase(folded.substring(0, dotted))
          + "(?:[iI]\u0307|\u0130)"
          + inAnyCase(folded.substring(dotted + DOTTED_I.length()));
    }
    return folded.codePoints().mapToObj(NameSpellings::inAnyCase).collect(Collectors.joining());
  }

  private static String inAnyCase(int small) {
    Set<Integer> capitals =
        new LinkedHashSet<>(List.of(Character.toUpperCase(small), Character.toTitleCase(small)));
    Arrays.stream(STRAY_CAPITALS).forEach(capitals::add);
    int expected =
        small == FINAL_SIGMA ? Character.toLowerCase(Character.toUpperCase(small)) : small;
    capitals.removeIf(capital -> capital == small || Character.toLowerCase(capital) != expected);
    return capitals.isEmpty()
        ? literal(small)
        : capitals.stream()
            .map(NameSpellings::literal)
            .collect(Collectors.joining("", "[" + literal(small), "]"));
  }

  private static String literal(int c) {
    return ("^$\\.*+?()[]{}|".indexOf(c) >= 0 ? "\\" : "") + Character.toString(c);
  }

  /** Returns the exact spellings of a key. */
  List<String> keys() {
    return exact.stream().map(name -> name.asString().orElseThrow()).toList();
  }

  /** Returns the one expression for all patterns, of which there must be some. */
  String pattern() {
    return patterns.size() == 1
        ? "^" + patterns.get(0) + "$"
        : "^(?:" + String.join("|", patterns) + ")$";
  }

  /** Returns the schema of a value that is one of these. */
  Value schema() {
    return SchemaLogic.anyOf(
        List.of(
            SchemaLogic.oneOfValues(exact),
            patterns.isEmpty()
                ? SchemaLogic.NOTHING
                : SchemaLogic.type("string").with("pattern", pattern())));
  }

  /** Returns the schema of an object that has one of these as a key. */
  Value present() {
    if (!patterns.isEmpty()) {
      return SchemaLogic.not(Value.object("propertyNames", SchemaLogic.not(schema())));
    }
    return SchemaLogic.anyOf(
        exact.stream().<Value>map(name -> Value.object("required", List.of(name))).toList());
  }

  /** Returns the schema of an object whose values under these keys, if it has any, fit a schema. */
  Value holding(Value schema) {
    ObjectValue object = Value.object();
    for (String key : keys()) {
      object = object.with(key, schema);
    }
    ObjectValue keywords = exact.isEmpty() ? Value.object() : Value.object("properties", object);
    return patterns.isEmpty()
        ? keywords
        : keywords.with("patternProperties", Value.object(pattern(), schema));
  }
}
