package dev.bytecodec.flink.evolution;

import static java.util.Objects.requireNonNull;

import dev.bytecodec.flink.evolution.StoredType.Variant;
import dev.bytecodec.schema.WireType.Kind;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Walks a stored type and the current one side by side, and notes how they differ. */
final class TypeComparison {
  private static final Set<String> READ_ANYTHING =
      Set.of("java.lang.Object", "dev.bytecodec.value.Value", "dev.bytecodec.value.RawValue");

  final StoredForm stored;
  final StoredForm current;
  final Changes changes;

  /** The pairs that have been compared, so that the walk of a recursive type ends. */
  private final IdentityHashMap<StoredType, Set<StoredType>> seen = new IdentityHashMap<>();

  TypeComparison(StoredForm stored, StoredForm current, Changes changes) {
    this.stored = stored;
    this.current = current;
    this.changes = changes;
  }

  /** Compares two uses of a type, each of which may be a reference. */
  void compare(StoredType storedUse, StoredType currentUse, String path) {
    List<StoredType> before = stored.chain(storedUse);
    List<StoredType> after = current.chain(currentUse);
    StoredType was = stored.resolve(storedUse);
    StoredType is = current.resolve(currentUse);
    if (before.stream().anyMatch(StoredType::nullable)
        && after.stream().noneMatch(StoredType::nullable)) {
      changes.refuse(path, "it could be null, and must not be");
    }
    for (String marker : all(after, StoredType::nullMarkers)) {
      if (was.kind() == Kind.STRING && !all(before, StoredType::nullMarkers).contains(marker)) {
        changes.refuse(path, "a stored \"" + marker + "\" would be read as null");
      }
    }
    Narrowing.checkConstraints(
        all(before, StoredType::constraints), all(after, StoredType::constraints), path, changes);
    Narrowing.checkAnnotations(was.annotations(), is.annotations(), path, changes);
    if (seen.computeIfAbsent(was, type -> Collections.newSetFromMap(new IdentityHashMap<>()))
        .add(is)) {
      compareContent(was, is, path);
    }
  }

  private void compareContent(StoredType was, StoredType is, String path) {
    if (was.kind() != is.kind()) {
      compareKinds(was, is, path);
      return;
    }
    switch (was.kind()) {
      case STRUCT -> new FieldComparison(this, was, is, path).byName(Map.of());
      case TUPLE -> new FieldComparison(this, was, is, path).byPosition();
      case ENUM, UNION -> new VariantComparison(this, was, is, path).compare();
      case SEQUENCE, MAP -> compareContainers(was, is, path);
      case NULL, REFERENCE -> {}
      default -> {
        if (!was.javaClass().equals(is.javaClass()) || !was.remark().equals(is.remark())) {
          compareKinds(was, is, path);
        }
      }
    }
  }

  private void compareContainers(StoredType was, StoredType is, String path) {
    if (!was.javaClass().equals(is.javaClass())) {
      if (JdkTypes.isSet(is) && !JdkTypes.isSet(was)) {
        changes.refuse(path, retyped(was, is) + ", which would drop repeated elements");
      } else if (JdkTypes.isSorted(is) && !JdkTypes.isSorted(was)) {
        changes.rewrite(path, retyped(was, is));
      }
    }
    compareEntries(was, is, path);
  }

  /** Compares the elements of two containers, and their keys if they have any. */
  void compareEntries(StoredType was, StoredType is, String path) {
    if (was.key() != null && is.key() != null) {
      compare(was.key(), is.key(), path + " (its keys)");
    }
    compare(requireNonNull(was.element()), requireNonNull(is.element()), path + "[*]");
  }

  private void compareKinds(StoredType was, StoredType is, String path) {
    Variant heir = is.kind() == Kind.UNION ? VariantComparison.takingUntagged(is) : null;
    if (heir != null) {
      compare(was, heir.type(), path);
    } else if (is.kind() == Kind.SEQUENCE && is.coerced() && was.element() == null) {
      compare(was, requireNonNull(is.element()), path);
    } else if (!READ_ANYTHING.contains(is.javaClass())
        && !JdkTypes.widens(was, is, stored.format())) {
      changes.refuse(path, retyped(was, is));
      return;
    }
    changes.rewrite(path, retyped(was, is));
  }

  private static String retyped(StoredType was, StoredType is) {
    return "it was " + was.label() + " and is " + is.label();
  }

  private static <E> List<E> all(List<StoredType> chain, Function<StoredType, List<E>> part) {
    return chain.stream().flatMap(type -> part.apply(type).stream()).toList();
  }
}
