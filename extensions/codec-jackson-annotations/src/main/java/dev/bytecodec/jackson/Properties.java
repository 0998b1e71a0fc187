package dev.bytecodec.jackson;

import dev.bytecodec.jackson.Accessor.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Finds the properties of a class in Jackson's steps, whose order shows in the result: members are
 * linked by their Java names, those that do not count are dropped, and only then are they renamed.
 */
final class Properties {
  /** The keys of properties that are ignored. */
  final Set<String> ignored = new LinkedHashSet<>();

  final List<Property> all;
  @Nullable Accessor anySetter;

  private final Subject subject;
  private final UnaryOperator<String> naming;
  private final Map<String, Property> byName = new LinkedHashMap<>();

  Properties(Subject subject, Members members, @Nullable Creator creator) {
    this.subject = subject;
    this.naming = Naming.of(subject);
    this.anySetter = members.anySetter;
    for (Accessor accessor : members.accessors) {
      link(accessor.implicitName(), accessor);
    }
    if (creator != null && !creator.delegates()) {
      for (Accessor parameter : Creator.parameters(subject, creator.executable())) {
        addParameter(parameter);
      }
    }
    byName.values().removeIf(property -> !survives(property));
    if (anySetter != null && !subject.rules.keepsIgnoredKeysFromAnySetter()) {
      ignored.clear();
    }
    rename();
    all = Ordering.sort(subject, List.copyOf(byName.values()));
    subject.ignorals().forEach(this::apply);
  }

  @Nullable Property named(String name) {
    return byName.get(name);
  }

  private void link(String name, Accessor accessor) {
    byName.computeIfAbsent(name, Property::new).accessors.add(accessor);
  }

  private void addParameter(Accessor parameter) {
    String name =
        parameter.implicitName().isEmpty() ? parameter.explicitName() : parameter.implicitName();
    if (Mark.isOn(parameter.marks(), "JsonAnySetter", "enabled")) {
      anySetter = parameter;
    } else if (!name.isEmpty()) {
      link(name, parameter);
    } else {
      subject.refuse(
          Subject.place(parameter.element())
              + " has no name; give it @JsonProperty, or compile with -parameters");
    }
  }

  /** Drops the members that do not count, and returns whether any is left. */
  private boolean survives(Property property) {
    if (property.has(Accessor::isIgnored) && !survivesIgnoring(property)) {
      return false;
    }
    if (!property.has(Accessor::isVisible)) {
      return false;
    }
    switch (property.access()) {
      case "READ_ONLY" -> property.isRead = false;
      case "WRITE_ONLY" -> property.isWritten = false;
      case "READ_WRITE" -> {}
      default -> {
        property.accessors.removeIf(
            accessor -> accessor.kind() == Kind.GETTER && !accessor.isVisible());
        // A getter shows that the field behind it may be set, though it is private.
        if (property.best(Kind.GETTER) == null) {
          property.accessors.stream()
              .filter(accessor -> !accessor.isVisible())
              .forEach(property.hidden::add);
          property.accessors.removeAll(property.hidden);
        }
      }
    }
    return true;
  }

  /** One ignored member takes the property with it, unless another is marked as a property. */
  private boolean survivesIgnoring(Property property) {
    boolean isComponent = Subject.isComponent(subject.type, property.name);
    // A record's component goes or stays whole; a getter beside it does not decide that.
    boolean stays =
        isComponent
            ? !property.has(accessor -> accessor.isIgnored() && !accessor.isPrefixedGetter())
            : property.has(accessor -> accessor.isExplicit() && !accessor.isIgnored());
    ignored.add(naming.apply(property.name));
    ignored.addAll(property.explicitNames());
    property.accessors.removeIf(Accessor::isIgnored);
    // With its setter ignored, a private field is not set in the setter's place.
    property.isRead =
        property.has(accessor -> accessor.kind() != Kind.GETTER && accessor.isVisible())
            && !(isComponent && subject.rules.isVersion3());
    return stays;
  }

  /** What has a name of its own goes to the end, or joins a property that has that name. */
  private void rename() {
    List<Property> renamed = new ArrayList<>();
    for (Property property : List.copyOf(byName.values())) {
      Set<String> names = property.explicitNames();
      for (String name : names) {
        byName.remove(property.javaName);
        Property named = names.size() == 1 ? property : part(property, name);
        named.name = name;
        renamed.add(named);
      }
    }
    for (Property property : renamed) {
      join(byName, property);
    }
    List<Property> linked = List.copyOf(byName.values());
    byName.clear();
    for (Property property : linked) {
      if (property.explicitNames().isEmpty()) {
        property.name = naming.apply(property.name);
      }
      join(byName, property);
    }
  }

  /** Members with different names are different properties, as when each way has its own key. */
  private Property part(Property whole, String name) {
    Property part = new Property(whole.javaName);
    part.isRead = whole.isRead;
    part.isWritten = whole.isWritten;
    for (Accessor accessor : whole.accessors) {
      if (accessor.explicitName().equals(name)) {
        part.accessors.add(accessor);
      } else if (accessor.explicitName().isEmpty() && accessor.isVisible()) {
        subject.refuse(
            "@JsonProperty gives "
                + whole.javaName
                + " the names "
                + whole.explicitNames()
                + ", and "
                + Subject.place(accessor.element())
                + " has none of them");
      }
    }
    return part;
  }

  private void join(Map<String, Property> properties, Property property) {
    Property known = properties.putIfAbsent(property.name, property);
    if (known == null) {
      return;
    }
    for (Kind kind : Kind.values()) {
      Accessor one = known.best(kind);
      Accessor other = property.best(kind);
      if (one != null && other != null && one.isExplicit() && other.isExplicit()) {
        subject.refuse(
            "@JsonProperty",
            other.element(),
            "gives the name \""
                + property.name
                + "\", which "
                + Subject.place(one.element())
                + " has too");
      }
    }
    known.accessors.addAll(property.accessors);
    known.hidden.addAll(property.hidden);
    known.isRead &= property.isRead;
    known.isWritten &= property.isWritten;
  }

  private void apply(Mark mark) {
    for (String name : mark.texts("value")) {
      Property property = byName.get(name);
      if (property != null) {
        property.isWritten &= mark.flag("allowGetters");
        property.isRead &= mark.flag("allowSetters");
      }
      if (property != null || !mark.flag("allowSetters")) {
        ignored.add(name);
      }
    }
  }
}
