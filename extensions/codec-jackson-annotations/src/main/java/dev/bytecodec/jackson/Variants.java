package dev.bytecodec.jackson;

import dev.bytecodec.internal.dialect.ExtendedDeclaration;
import dev.bytecodec.spi.Declaration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Declares the variants of a class that has or inherits {@code JsonTypeInfo}: itself, and its
 * subtypes. So a subtype's own codec writes the tag too.
 */
final class Variants {
  private Variants() {}

  static void declare(Subject subject, TypeInfo info, Declaration declaration) {
    List<Subject> variants = find(subject, info);
    if (info.isDeduced() && variants.size() == 1 && !subject.isAbstract()) {
      return; // There is nothing to deduce.
    }
    ExtendedDeclaration extended = (ExtendedDeclaration) declaration;
    if (info.isDeduced()) {
      extended.variantsByKeys();
    } else if (info.key() != null) {
      declaration.variantsByTag(info.property());
    } else if (info.isExternal()) {
      extended.variantsBySibling(info.property());
    } else if (info.include().equals("WRAPPER_ARRAY")) {
      extended.variantsByPair();
    } else {
      declaration.variantsByWrapper();
    }
    if (variants.isEmpty()) {
      subject.refuse(
          "@JsonTypeInfo",
          subject.type,
          "has no subtype to choose; list them in @JsonSubTypes, or register them");
    }
    Map<Set<String>, Class<?>> signatures = new HashMap<>();
    for (Subject variant : variants) {
      if (!info.agreesWith(TypeInfo.of(variant))) {
        subject.refuse(
            "@JsonTypeInfo",
            variant.type,
            "differs from that of " + subject.type.getSimpleName() + ", which is not supported");
      }
      if (Subject.isJdk(variant.type) && !variant.hasMarks() && !info.isExternal()) {
        subject.refuse(variant.type.getName() + " can be a subtype only under EXTERNAL_PROPERTY");
        continue;
      }
      List<String> names = info.isDeduced() ? keysOf(variant) : namesOf(variant, info);
      Class<?> twin = info.isDeduced() ? signatures.put(Set.copyOf(names), variant.type) : null;
      if (twin != null) {
        subject.refuse(
            "@JsonTypeInfo(use = DEDUCTION)",
            subject.type,
            "cannot tell "
                + twin.getSimpleName()
                + " from "
                + variant.type.getSimpleName()
                + ": they have the same keys");
      }
      declaration.variant(variant.type, names, variant.type == info.defaultImpl());
    }
  }

  /**
   * Returns the concrete ones among the class and those that are listed, permitted or registered.
   */
  static List<Subject> find(Subject subject, TypeInfo info) {
    List<Class<?>> pending = new ArrayList<>(List.of(subject.type));
    Set<Class<?>> seen = new HashSet<>(pending);
    List<Subject> found = new ArrayList<>();
    for (int i = 0; i < pending.size(); i++) {
      Subject next = subject.other(pending.get(i), subject.ofUse);
      if (!next.isAbstract()) {
        found.add(next);
      }
      List<Class<?>> named = new ArrayList<>();
      listed(next).forEach(entry -> named.add(entry.type("value")));
      next.levels.forEach(level -> named.addAll(subject.registeredSubtypes(level)));
      if (next.type.isSealed() && !next.type.isEnum()) {
        named.addAll(List.of(next.type.getPermittedSubclasses()));
      }
      named.add(info.defaultImpl());
      for (Class<?> type : named) {
        if (subject.type.isAssignableFrom(type) && seen.add(type)) {
          pending.add(type);
        }
      }
    }
    return found;
  }

  /** Returns the entries of every {@code JsonSubTypes} on a class and its supertypes. */
  private static List<Mark> listed(Subject subject) {
    List<Mark> entries = new ArrayList<>();
    for (Mark mark : subject.marks) {
      entries.addAll(mark.name().equals("JsonSubTypes") ? mark.marks("value") : List.of());
    }
    return entries;
  }

  /** Returns the tag that a class is written with. */
  static String tagOf(Subject variant, TypeInfo info) {
    return namesOf(variant, info).get(0);
  }

  private static List<String> namesOf(Subject variant, TypeInfo info) {
    Set<String> names = new LinkedHashSet<>();
    for (Mark entry : listed(variant)) {
      if (entry.type("value") == variant.type) {
        names.add(entry.text("name"));
        names.addAll(entry.texts("names"));
      }
    }
    names.remove("");
    Mark typeName = variant.mark("JsonTypeName");
    if (typeName != null && !typeName.text("value").isEmpty()) {
      boolean own = variant.marksOf(variant.type).contains(typeName);
      if (own || names.isEmpty()) {
        List<String> all = new ArrayList<>(List.of(typeName.text("value")));
        all.addAll(names);
        return all;
      }
    }
    if (names.isEmpty()) {
      String name = variant.type.getName();
      names.add(
          info.use().equals("SIMPLE_NAME")
              ? variant.type.getSimpleName()
              : name.substring(name.lastIndexOf('.') + 1));
    }
    return List.copyOf(names);
  }

  private static List<String> keysOf(Subject variant) {
    Members members = new Members(variant);
    List<String> keys = new ArrayList<>();
    for (Property property : new Properties(variant, members, Creator.find(variant, members)).all) {
      keys.add(property.name);
      keys.addAll(property.aliases());
    }
    return keys;
  }
}
