package dev.bytecodec.kit.untyped;

import dev.bytecodec.kit.tree.HeapBudget;
import dev.bytecodec.kit.untyped.Part.Member;
import dev.bytecodec.schema.Tagging;
import dev.bytecodec.schema.WireType;
import dev.bytecodec.schema.WireVariant;
import dev.bytecodec.schema.WireVariant.Role;
import dev.bytecodec.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Narrows the variants of a union by the tag in the input. */
final class VariantTags {
  private VariantTags() {}

  /** Returns the variant that the tag names, or else those that the content has to choose from. */
  static List<WireVariant> candidates(
      Part part, WireType union, ObjectKeys keys, HeapBudget budget) {
    Tagging tagging = union.tagging().orElse(null);
    if (tagging == null || tagging.style() == Tagging.Style.UNTAGGED) {
      return union.variants();
    }
    List<String> tags = tagsIn(part, union, tagging, keys, budget);
    for (String tag : tags) {
      WireVariant named = named(union, tag);
      if (named != null) {
        return List.of(named);
      }
    }
    boolean tagged = !tags.isEmpty();
    List<WireVariant> chosen = new ArrayList<>();
    for (WireVariant variant : union.variants()) {
      if (tagged ? variant.role() == Role.OTHER : variant.isDefault()) {
        chosen.add(variant);
      }
    }
    boolean settled = !chosen.isEmpty();
    boolean mayBeAbsent = !tagged || tagging.style() == Tagging.Style.EXTERNAL;
    for (WireVariant variant : union.variants()) {
      if (variant.role() == Role.TRIED ? !settled : variant.role() == Role.ABSENT && mayBeAbsent) {
        chosen.add(variant);
      }
    }
    return chosen;
  }

  /** Returns all the text that may be the tag. */
  private static List<String> tagsIn(
      Part part, WireType union, Tagging tagging, ObjectKeys keys, HeapBudget budget) {
    String alone = TypeIndex.isNamedByKey(union) ? nameAlone(part) : null;
    List<Member> members = alone == null ? part.members(keys, budget) : null;
    if (members == null) {
      return alone == null ? List.of() : List.of(alone);
    }
    List<String> tags = new ArrayList<>();
    for (Member member : members) {
      if (tagging.style() == Tagging.Style.EXTERNAL) {
        tags.add(member.key());
      } else if (matches(union, tagging.tagKey(), member.key())) {
        String text = member.value().occurrences().get(0).text();
        tags.add(text == null ? "" : TextScalars.canonical(text, tagging.tagType().kind()));
      }
    }
    return tags;
  }

  /** Returns the text of a part that is the name of a variant without content, or null. */
  static @Nullable String nameAlone(Part part) {
    String text = part.text();
    return text == null || text.isBlank() ? null : text.strip();
  }

  /** Returns the variant or constant that has a tag, or null. */
  static @Nullable WireVariant named(WireType type, String text) {
    for (WireVariant variant : type.variants()) {
      for (Value tag : variant.role() == Role.TRIED ? List.<Value>of() : variant.tags()) {
        if (matches(type, spell(tag), text)) {
          return variant;
        }
      }
    }
    return null;
  }

  static boolean hasOther(WireType type) {
    for (WireVariant variant : type.variants()) {
      if (variant.role() == Role.OTHER) {
        return true;
      }
    }
    return false;
  }

  private static boolean matches(WireType type, String name, String text) {
    return type.ignoresCase() ? name.equalsIgnoreCase(text) : name.equals(text);
  }

  static String spell(Value tag) {
    return tag.asString().isPresent() ? tag.asString().get() : tag.toString();
  }
}
