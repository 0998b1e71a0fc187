package dev.bytecodec.jackson;

import dev.bytecodec.jackson.Accessor.Kind;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Puts properties in the order in which Jackson writes them. */
final class Ordering {
  private Ordering() {}

  /** First come those that are listed, then those with an index, then those of the creator. */
  static List<Property> sort(Subject subject, List<Property> found) {
    Mark order = subject.plain().mark("JsonPropertyOrder"); // A property's speaks only of a map.
    boolean alphabetic =
        subject.rules.sortsPropertiesAlphabetically()
            || (order != null && order.flag("alphabetic"));
    List<Property> rest = new ArrayList<>(found);
    if (alphabetic) {
      rest.sort(Comparator.comparing(property -> property.name));
    }
    Set<Property> sorted = new LinkedHashSet<>();
    for (String name : order == null ? List.<String>of() : order.texts("value")) {
      rest.stream()
          .filter(property -> property.name.equals(name))
          .findFirst()
          .or(() -> found.stream().filter(property -> property.javaName.equals(name)).findFirst())
          .ifPresent(sorted::add);
    }
    rest.stream()
        .filter(property -> index(property) >= 0)
        .sorted(Comparator.comparingInt(Ordering::index))
        .forEach(sorted::add);
    List<Property> created = new ArrayList<>(rest);
    created.removeIf(property -> parameterIndex(property) < 0);
    if (subject.rules.isVersion3() || !alphabetic) {
      created.sort(Comparator.comparingInt(Ordering::parameterIndex));
    }
    sorted.addAll(created);
    sorted.addAll(rest);
    return List.copyOf(sorted);
  }

  private static int index(Property property) {
    Mark mark = property.markForWriting("JsonProperty");
    return mark == null ? -1 : mark.number("index");
  }

  private static int parameterIndex(Property property) {
    Accessor accessor = property.best(Kind.PARAMETER);
    return accessor != null && accessor.element() instanceof Parameter parameter
        ? List.of(parameter.getDeclaringExecutable().getParameters()).indexOf(parameter)
        : -1;
  }
}
