package dev.bytecodec.tests.formats;

import dev.bytecodec.schema.Description;
import dev.bytecodec.schema.Tagging;
import dev.bytecodec.schema.WireField;
import dev.bytecodec.schema.WireType;
import dev.bytecodec.schema.WireVariant;
import dev.bytecodec.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;

/** Random values of a described type, full of what is empty, lone, or looks like markup. */
final class AwkwardValues {
  private static final int MAX_DEPTH = 4;
  private static final List<String> PIECES =
      List.of(
          "", "", " ", "0", "1", "-1.5", "true", "null", "a", "item", "entry", "#text", "[", "]",
          "[]", ".", "'", "\"", "&", "=", "+", "%41", "?", "<", "]]>", "&amp;", ":", "xmlns", "\r",
          "\n", "\t", "\u0085", "\u2028", "\uFEFF", "é", "🚀");

  private final Description description;
  private final Random random;

  AwkwardValues(Description description, Random random) {
    this.description = description;
    this.random = random;
  }

  Value next() {
    return Value.of(of(description.root(), 0));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String text() {
    return pick(PIECES) + (random.nextBoolean() ? "" : pick(PIECES) + pick(PIECES));
  }

  private Object of(WireType type, int depth) {
    if (type.isNullable() && (depth > MAX_DEPTH || random.nextInt(3) == 0)) {
      return null;
    }
    return switch (type.kind()) {
      case REFERENCE -> of(description.definitions().get(type.reference()), depth);
      case BOOLEAN -> random.nextBoolean();
      case INTEGER -> random.nextInt(3) - 1;
      case STRING -> text();
      case TEXT -> type.javaClass() == Character.class ? pick(List.of(" ", "1", "\n")) : "2024";
      case SEQUENCE -> list(depth, () -> of(type.element().orElseThrow(), depth + 1));
      case TUPLE -> type.fields().stream().map(field -> of(field.type(), depth + 1)).toList();
      case MAP, STRUCT -> object(type, depth);
      case UNION -> variant(type, depth);
      case ANY -> any(depth);
      default -> throw new IllegalArgumentException("no values of the kind " + type.kind());
    };
  }

  private List<Object> list(int depth, Supplier<Object> item) {
    List<Object> items = new ArrayList<>();
    for (int n = depth > MAX_DEPTH ? 0 : random.nextInt(3); n > 0; n--) {
      items.add(item.get());
    }
    return items;
  }

  private Map<String, Object> object(WireType type, int depth) {
    Map<String, Object> entries = new LinkedHashMap<>();
    Map<List<String>, Boolean> groups = new HashMap<>();
    for (WireField field : type.fields()) {
      boolean given =
          field.optionalGroup().isEmpty()
              ? random.nextBoolean()
              : groups.computeIfAbsent(field.optionalGroup(), group -> random.nextBoolean());
      if (field.isEncoded() && (given || field.isRequired())) {
        entries.put(field.name(), of(field.type(), depth + 1));
      }
    }
    type.element().ifPresent(rest -> list(depth, () -> entries.put(text(), of(rest, depth + 1))));
    return entries;
  }

  private Object variant(WireType union, int depth) {
    WireVariant variant = pick(union.variants());
    Tagging tagging = union.tagging().orElseThrow();
    if (tagging.style() == Tagging.Style.UNTAGGED || variant.tags().isEmpty()) {
      return of(variant.type(), depth);
    }
    Map<String, Object> entries = object(variant.type(), depth);
    if (tagging.style() == Tagging.Style.EXTERNAL) {
      return entries.isEmpty() ? variant.tags().get(0) : entries;
    }
    for (WireField field : variant.type().fields()) {
      if (!field.requiredWith().isEmpty() && field.requiredWith().contains(tagging.tagKey())) {
        entries.computeIfAbsent(field.name(), name -> of(field.type(), depth + 1));
      }
    }
    entries.put(tagging.tagKey(), variant.tags().get(0));
    return entries;
  }

  private Object any(int depth) {
    Map<String, Object> entries = new LinkedHashMap<>();
    return switch (random.nextInt(7)) {
      case 0 -> null;
      case 1 -> pick(List.of(true, 0, -1.5, 1e21));
      case 2, 3 -> list(depth, () -> any(depth + 1));
      case 4 -> {
        list(depth, () -> entries.put(text(), any(depth + 1)));
        yield entries;
      }
      default -> text();
    };
  }
}
