package dev.bytecodec.bytebuddy.inspect.annotated;

import dev.bytecodec.annotation.Skip;
import dev.bytecodec.bytebuddy.inspect.reflect.Annotations;
import dev.bytecodec.bytebuddy.inspect.reflect.Property;
import dev.bytecodec.bytebuddy.inspect.reflect.Site;
import dev.bytecodec.bytebuddy.runtime.RoundTrips;
import dev.bytecodec.bytebuddy.shape.Subclasses;
import dev.bytecodec.internal.engine.Settings;
import dev.bytecodec.internal.engine.Warnings;
import dev.bytecodec.spi.WireWriter;
import dev.bytecodec.spi.WriteFailure;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Notices an instance of a subclass that has properties of its own, which are left out when it is
 * written as the declared class. For each subclass it holds what to say of it, or the empty string.
 */
final class LostProperties extends ClassValue<String> implements Subclasses {
  private final Settings settings;
  private final Class<?> declared;

  private LostProperties(Settings settings, Class<?> declared) {
    this.settings = settings;
    this.declared = declared;
  }

  /** Returns null for a final class, and for a registry that does not want to know. */
  static @Nullable Subclasses of(Annotations annotations, Class<?> declared) {
    return annotations.settings.noticesIgnored() && !Modifier.isFinal(declared.getModifiers())
        ? new LostProperties(annotations.settings, declared)
        : null;
  }

  @Override
  public boolean write(WireWriter out, Object value) {
    checkFields(out, value);
    return false;
  }

  @Override
  public void checkFields(WireWriter out, Object value) {
    RoundTrips.check(out, declared, value);
    String loss = value.getClass() == declared ? "" : get(value.getClass());
    if (!loss.isEmpty() && settings.refusesIgnored()) {
      throw new WriteFailure(value.getClass().getName() + ": " + loss);
    }
  }

  @Override
  protected String computeValue(Class<?> subclass) {
    if (!declared.isAssignableFrom(subclass)) {
      return ""; // It fails the cast of the code that writes it.
    }
    List<String> lost = addedBy(subclass);
    if (lost.isEmpty()) {
      return "";
    }
    String name = declared.getSimpleName();
    String loss =
        "it is written as "
            + name
            + ", which leaves out its own "
            + String.join(", ", lost)
            + "; seal "
            + name
            + ", or register its subclasses with subtypes()";
    if (!settings.refusesIgnored()) {
      Warnings.log(settings, subclass, List.of(loss));
    }
    return loss;
  }

  /**
   * Returns the names of the properties that a subclass would be written with, and its parent is
   * not.
   */
  private List<String> addedBy(Class<?> subclass) {
    BeanProperties parent = propertiesOf(declared);
    Set<String> inherited = new HashSet<>();
    for (Property property : parent.candidates()) {
      inherited.add(property.name);
    }
    BeanProperties child = propertiesOf(subclass);
    List<String> added = new ArrayList<>();
    for (Property property : child.candidates()) {
      Skip skip = property.own().skip();
      // A field with an accessor such as id() is a property once a creator takes it.
      boolean accessed =
          property.field != null
              && !property.isTransient()
              && child.plainAccessor(property.name) != null;
      if ((accessed || BeanProperties.isProperty(property))
          && (skip == null || skip.value() == Skip.Direction.DECODE)
          && !inherited.contains(property.name)
          && parent.plainAccessor(property.name) == null) {
        added.add(property.name);
      }
    }
    return added;
  }

  private BeanProperties propertiesOf(Class<?> type) {
    return new BeanProperties(new Annotations(settings), type, Site.unreported());
  }
}
