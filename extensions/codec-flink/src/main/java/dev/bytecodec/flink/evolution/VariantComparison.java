package dev.bytecodec.flink.evolution;

import dev.bytecodec.flink.evolution.StoredType.Field;
import dev.bytecodec.flink.evolution.StoredType.Tags;
import dev.bytecodec.flink.evolution.StoredType.Variant;
import dev.bytecodec.schema.Tagging.Style;
import dev.bytecodec.schema.WireType.Kind;
import dev.bytecodec.schema.WireVariant.Role;
import dev.bytecodec.value.Value;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Compares the variants of one stored union, or the constants of an enum, with the current ones.
 */
final class VariantComparison {
  private final TypeComparison types;
  private final Changes changes;
  private final StoredType was;
  private final StoredType is;
  private final String path;

  VariantComparison(TypeComparison types, StoredType was, StoredType is, String path) {
    this.types = types;
    this.changes = types.changes;
    this.was = was;
    this.is = is;
    this.path = path;
  }

  /** Returns the variant that is sure to be the first to get a value without a tag, or null. */
  static @Nullable Variant takingUntagged(StoredType union) {
    Variant ifAbsent = find(union, Variant::isDefault);
    return ifAbsent != null ? ifAbsent : find(union, variant -> variant.role() == Role.TRIED);
  }

  void compare() {
    if (!Objects.equals(was.tags(), is.tags())) {
      changes.refuse(path, "the tagging was " + words(was.tags()) + " and is " + words(is.tags()));
      return;
    }
    for (Variant variant : was.variants()) {
      Variant reader = variant.tags().isEmpty() ? untaggedReader(variant) : taggedReader(variant);
      Variant namesake = find(is, other -> other.name().equals(variant.name()));
      if (was.kind() == Kind.ENUM && namesake != null && !namesake.equals(reader)) {
        changes.refuse(
            path,
            "%s was written as %s and is written as %s; %s"
                .formatted(
                    variant.name(),
                    variant.tags().get(0),
                    namesake.tags().get(0),
                    reader == null && variant.tags().get(0).asString().isPresent()
                        ? "keep that, or name it in an @Alias"
                        : "keep that"));
      } else if (reader == null) {
        removed(variant);
      } else {
        match(variant, reader);
      }
    }
  }

  private @Nullable Variant taggedReader(Variant variant) {
    Value tag = variant.tags().get(0);
    Variant exact = find(is, other -> other.tags().contains(tag));
    return exact != null || !is.ignoresCase()
        ? exact
        : find(
            is, other -> other.tags().stream().anyMatch(t -> text(t).equalsIgnoreCase(text(tag))));
  }

  /** The name of its class is not in the documents, so it may have changed. */
  private @Nullable Variant untaggedReader(Variant variant) {
    Predicate<Variant> sameRole = other -> other.role() == variant.role() && other.tags().isEmpty();
    Variant named = find(is, sameRole.and(other -> other.name().equals(variant.name())));
    return named != null ? named : find(is, sameRole.and(this::isNew));
  }

  private boolean isNew(Variant variant) {
    return find(was, old -> old.name().equals(variant.name())) == null;
  }

  private void match(Variant variant, Variant reader) {
    if (variant.role() == Role.TRIED) {
      checkOrderOfTrying(variant, reader);
    }
    if (types.stored.avro() != null && was.tags() != null && !was.tags().flattened()) {
      checkAvroName(variant, reader);
    }
    if (!variant.tags().isEmpty() && !variant.tags().get(0).equals(reader.tags().get(0))) {
      String old = text(variant.tags().get(0));
      String current = text(reader.tags().get(0));
      changes.rewrite(path, old + " was renamed to " + current);
      if (was.tags() != null
          && was.tags().style() == Style.EXTERNAL
          && areStructs(variant, reader)) {
        new FieldComparison(types, variant.type(), reader.type(), path)
            .byName(Map.of(old, current));
        return;
      }
    }
    if (was.kind() == Kind.UNION) {
      boolean keyedByTag = was.tags() != null && was.tags().style() == Style.EXTERNAL;
      types.compare(
          variant.type(), reader.type(), keyedByTag ? path : path + "(" + variant.name() + ")");
    }
  }

  /** Avro stores no tags. It finds a variant by the name of its class, without the namespace. */
  private void checkAvroName(Variant variant, Variant reader) {
    String stored = avroName(variant);
    String aliases = reader.type().annotations().getOrDefault("AvroName.aliases", "");
    boolean found =
        stored.equals(avroName(reader))
            || reader.tags().contains(Value.of(stored))
            || Arrays.stream(aliases.split(","))
                .map(VariantComparison::lastPart)
                .anyMatch(stored::equals);
    if (!found && variant.type().kind() != Kind.UNION) {
      changes.refuse(
          path,
          "Avro stored %s as %s; add that to the aliases of its @AvroName"
              .formatted(reader.name(), stored));
    }
  }

  private static String avroName(Variant variant) {
    return lastPart(variant.type().annotations().getOrDefault("AvroName.value", variant.name()));
  }

  private static String lastPart(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  private static boolean areStructs(Variant variant, Variant reader) {
    return variant.type().kind() == Kind.STRUCT && reader.type().kind() == Kind.STRUCT;
  }

  /** A variant that is tried earlier must not have come to take the values of a later one. */
  private void checkOrderOfTrying(Variant variant, Variant reader) {
    List<Variant> triedBefore = was.variants().subList(0, was.variants().indexOf(variant));
    for (Variant earlier : is.variants().subList(0, is.variants().indexOf(reader))) {
      if (earlier.role() == Role.TRIED
          && mayTake(types.current.resolve(earlier.type()), variant)
          && triedBefore.stream().noneMatch(old -> isSameOrStricter(earlier, old))) {
        changes.refuse(
            path, earlier.name() + " is tried first, and may take a stored " + variant.name());
      }
    }
  }

  private boolean isSameOrStricter(Variant current, Variant old) {
    StoredType before = types.stored.resolve(old.type());
    StoredType after = types.current.resolve(current.type());
    if (!current.equals(untaggedReader(old)) || before.kind() != after.kind()) {
      return false;
    }
    return before.kind() == Kind.STRUCT
        ? (after.deniesUnknown() || !before.deniesUnknown())
            && requiredNames(after).containsAll(requiredNames(before))
        : before.equals(after);
  }

  private boolean mayTake(StoredType taker, Variant variant) {
    StoredType value = types.stored.resolve(variant.type());
    if (taker.kind() == Kind.STRUCT && value.kind() == Kind.STRUCT && value.element() == null) {
      List<String> keys = value.writtenFields().stream().map(Field::name).toList();
      return taker.fields().stream()
          .filter(Field::required)
          .allMatch(field -> keys.stream().anyMatch(field::isReadAs));
    }
    Kind takes = family(taker.kind());
    Kind has = family(value.kind());
    return takes == has || takes == Kind.ANY || has == Kind.ANY;
  }

  /** Returns one kind for all that look alike in a document. */
  private static Kind family(Kind kind) {
    return switch (kind) {
      case INTEGER -> Kind.NUMBER;
      case TEXT, BYTES, ENUM -> Kind.STRING;
      case TUPLE -> Kind.SEQUENCE;
      case STRUCT -> Kind.MAP;
      case UNION -> Kind.ANY;
      default -> kind;
    };
  }

  private static List<String> requiredNames(StoredType struct) {
    return struct.fields().stream().filter(Field::required).map(Field::name).toList();
  }

  private void removed(Variant variant) {
    if (variant.role() == Role.ABSENT) {
      changes.refuse(path, "its flattened variant could be left out, and is required");
      return;
    }
    String name = variant.tags().isEmpty() ? variant.name() : text(variant.tags().get(0));
    Variant other = find(is, candidate -> candidate.role() == Role.OTHER);
    int index = was.variants().indexOf(variant);
    Variant successor = index < is.variants().size() ? is.variants().get(index) : null;
    if (variant.tags().isEmpty()) {
      changes.refuse(path, name + " was removed");
    } else if (other == null) {
      changes.refuse(path, name + " was removed or renamed; keep it, or name it in an @Alias");
    } else if (successor != null && successor.role() == Role.TAGGED && hasNewTag(successor)) {
      changes.refuse(
          path, name + " seems renamed to " + successor.name() + "; name it in an @Alias there");
    } else {
      changes.drop(path, name + " was removed, and is read as " + other.name());
    }
  }

  private boolean hasNewTag(Variant variant) {
    return find(was, old -> old.tags().stream().anyMatch(variant.tags()::contains)) == null;
  }

  private static @Nullable Variant find(StoredType union, Predicate<Variant> test) {
    return union.variants().stream().filter(test).findFirst().orElse(null);
  }

  private static String text(Value tag) {
    return tag.asString().orElse(tag.toString());
  }

  private static String words(@Nullable Tags tags) {
    if (tags == null) {
      return "none";
    }
    return tags.style().name().toLowerCase(Locale.ROOT)
        + (tags.kind() == Kind.STRING ? "" : " by " + tags.kind().name().toLowerCase(Locale.ROOT))
        + (tags.tagKey().isEmpty() ? "" : " under \"" + tags.tagKey() + "\"")
        + (tags.contentKey().isEmpty() ? "" : " beside \"" + tags.contentKey() + "\"")
        + (tags.flattened() ? ", flattened" : "");
  }
}
