package dev.bytecodec.jackson;

import dev.bytecodec.jackson.Accessor.Kind;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The members that stand for one property. */
final class Property {
  private static final List<Kind> FOR_WRITING =
      List.of(Kind.GETTER, Kind.FIELD, Kind.PARAMETER, Kind.SETTER);
  private static final List<Kind> FOR_READING =
      List.of(Kind.PARAMETER, Kind.SETTER, Kind.FIELD, Kind.GETTER);

  final String javaName;
  final List<Accessor> accessors = new ArrayList<>();
  String name;
  boolean isWritten = true;
  boolean isRead = true;

  /** Members that are no accessors, but whose constraints are the property's all the same. */
  final List<Accessor> hidden = new ArrayList<>();

  Property(String javaName) {
    this.javaName = javaName;
    this.name = javaName;
  }

  boolean has(Predicate<Accessor> test) {
    return accessors.stream().anyMatch(test);
  }

  /** Returns the annotation that counts for writing: that of the getter before all others. */
  @Nullable Mark markForWriting(String annotation) {
    return mark(annotation, FOR_WRITING);
  }

  /** Returns the annotation that counts for reading: that of the parameter before all others. */
  @Nullable Mark markForReading(String annotation) {
    return mark(annotation, FOR_READING);
  }

  private @Nullable Mark mark(String annotation, List<Kind> order) {
    for (Kind kind : order) {
      for (Accessor accessor : accessors) {
        Mark mark = accessor.kind() == kind ? Mark.find(accessor.marks(), annotation) : null;
        if (mark != null) {
          return mark;
        }
      }
    }
    return null;
  }

  /** Returns the first {@code access} that any member states. */
  String access() {
    for (Accessor accessor : accessors) {
      Mark mark = Mark.find(accessor.marks(), "JsonProperty");
      if (mark != null && !mark.text("access").equals("AUTO")) {
        return mark.text("access");
      }
    }
    return "AUTO";
  }

  Set<String> explicitNames() {
    Set<String> names = new LinkedHashSet<>();
    for (Accessor accessor : accessors) {
      names.add(accessor.explicitName());
    }
    names.remove("");
    return names;
  }

  List<String> aliases() {
    Mark alias = markForReading("JsonAlias");
    return alias == null ? List.of() : alias.texts("value");
  }

  /** Returns what the value is written from, if it is. */
  @Nullable Accessor source() {
    Accessor getter = best(Kind.GETTER);
    return !isWritten ? null : getter != null ? getter : best(Kind.FIELD);
  }

  /** Returns what the value is read into, if anything takes it. */
  @Nullable Accessor target(Rules rules) {
    for (Kind kind : isRead ? FOR_READING : List.<Kind>of()) {
      Accessor accessor = best(kind);
      if (accessor != null && canTake(accessor, rules)) {
        return accessor;
      }
    }
    return null;
  }

  private static boolean canTake(Accessor accessor, Rules rules) {
    return switch (accessor.kind()) {
      case PARAMETER, SETTER -> true;
      case FIELD ->
          !accessor.member().getDeclaringClass().isRecord()
              && (!Modifier.isFinal(accessor.member().getModifiers())
                  || rules.allowsFinalFieldsAsMutators()
                  || accessor.isExplicit());
      case GETTER ->
          rules.usesGettersAsSetters()
              && !accessor.member().getDeclaringClass().isRecord()
              && (Collection.class.isAssignableFrom(accessor.valueClass())
                  || Map.class.isAssignableFrom(accessor.valueClass()));
    };
  }

  /** Of several members of a kind, the first that ranks best; subclasses come first. */
  @Nullable Accessor best(Kind kind) {
    Accessor best = null;
    for (Accessor accessor : accessors) {
      if (accessor.kind() == kind && (best == null || rank(accessor) < rank(best))) {
        best = accessor;
      }
    }
    return best;
  }

  /** An annotated member is best, then a getter by its prefix, or a setter of the getter's type. */
  private int rank(Accessor accessor) {
    int rank = accessor.isExplicit() ? 0 : 10;
    if (accessor.kind() == Kind.GETTER) {
      String method = accessor.member().getName();
      return rank + (method.startsWith("get") ? 0 : method.startsWith("is") ? 1 : 2);
    }
    boolean matches =
        has(
            other ->
                other.kind() != accessor.kind() && other.valueClass() == accessor.valueClass());
    return rank + (matches ? 0 : 1);
  }
}
