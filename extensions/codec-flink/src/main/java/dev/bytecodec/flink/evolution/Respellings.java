package dev.bytecodec.flink.evolution;

import dev.bytecodec.Codec;
import dev.bytecodec.schema.Description;
import dev.bytecodec.schema.WireField;
import dev.bytecodec.schema.WireType;
import dev.bytecodec.value.Value;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the values of a type that the first release wrote with other bytes. They are still read,
 * but a key that holds one is not found by its bytes.
 */
public final class Respellings {
  private static final Set<String> FORMATS_WITH_PLAIN_DECIMALS = Set.of("Xml", "Form");
  private static final String PATTERN = "a time in the pattern ";

  /** A quoted text, a bracket or a run of one letter in the pattern of a time. */
  private static final Pattern PART = Pattern.compile("'[^']*'|[\\[\\]]|([a-zA-Z])\\1*");

  /** Each letter of the first string writes the same field as the one below it in the second. */
  private static final String SYNONYMS = "ynNAxZOLkKhqec";

  private static final String FIELDS = "uSSSXXXMHHHQEE";

  private final Set<String> found = new LinkedHashSet<>();
  private final Function<Enum<?>, Value> codes;
  private final boolean hasPlainDecimals;

  private Respellings(Codec<?> codec, Function<Enum<?>, Value> codes) {
    this.codes = codes;
    this.hasPlainDecimals = FORMATS_WITH_PLAIN_DECIMALS.contains(codec.format().name());
  }

  /** Returns each in words, given what the codec's registry writes for a constant. */
  public static List<String> in(Codec<?> codec, Function<Enum<?>, Value> codes) {
    Respellings search = new Respellings(codec, codes);
    Description description = codec.describe();
    search.visit(description.root());
    description.definitions().values().forEach(search::visit);
    return List.copyOf(search.found);
  }

  private void visit(WireType type) {
    type.codedEnum().ifPresent(this::visitEnum);
    if (hasPlainDecimals && type.javaClass() == BigDecimal.class) {
      found.add("a BigDecimal such as 0.0000001 was written with an exponent");
    }
    if (type.remark().startsWith(PATTERN) && hasAlternatives(type.remark())) {
      found.add(type.remark() + " was written with all of its optional sections");
    }
    type.key().ifPresent(this::visit);
    type.element().ifPresent(this::visit);
    type.fields().stream().filter(WireField::isEncoded).forEach(field -> visit(field.type()));
    type.variants().forEach(variant -> visit(variant.type()));
  }

  private void visitEnum(WireType names) {
    for (Object any : names.javaClass().getEnumConstants()) {
      Enum<?> constant = (Enum<?>) any;
      Value code = codes.apply(constant);
      if (names.variants().stream()
          .anyMatch(one -> one.name().equals(constant.name()) && !one.tags().get(0).equals(code))) {
        found.add(names.javaClass().getSimpleName() + " was written by its names, and has codes");
        return;
      }
    }
  }

  /** Returns whether a field is written more than once within optional sections. */
  private static boolean hasAlternatives(String remark) {
    Set<Character> fields = new HashSet<>();
    int depth = 0;
    for (Matcher part = PART.matcher(remark); part.find(); ) {
      char first = part.group().charAt(0);
      if (first == '[' || first == ']') {
        depth += first == '[' ? 1 : -1;
      } else if (depth > 0 && first != '\'') {
        int synonym = SYNONYMS.indexOf(first);
        if (!fields.add(synonym < 0 ? first : FIELDS.charAt(synonym))) {
          return true;
        }
      }
    }
    return false;
  }
}
