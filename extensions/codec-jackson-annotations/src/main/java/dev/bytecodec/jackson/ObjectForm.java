package dev.bytecodec.jackson;

import dev.bytecodec.internal.dialect.ExtendedField;
import dev.bytecodec.jackson.Accessor.Kind;
import dev.bytecodec.spi.Declaration;
import dev.bytecodec.spi.DeclaredField;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Declares a class as an object of its properties. */
final class ObjectForm {
  private final Subject subject;
  private final Members members;
  private final @Nullable TypeInfo typeInfo;
  private final @Nullable Creator creator;
  private final Properties properties;
  private final Inclusion inclusion;

  private boolean unwraps;

  ObjectForm(Subject subject, Members members, @Nullable TypeInfo typeInfo) {
    this.subject = subject;
    this.members = members;
    this.typeInfo = typeInfo;
    this.creator = Creator.find(subject, members);
    this.properties = new Properties(subject, members, creator);
    this.inclusion = new Inclusion(subject);
  }

  void declare(Declaration declaration) {
    if (!isObject()) {
      return;
    }
    declaration.asObject(creator == null ? null : creator.executable());
    String tagKey = typeInfo == null ? null : typeInfo.key();
    List<Property> plain = new ArrayList<>(properties.all);
    for (Property property : properties.all) {
      if (typeInfo != null && property.name.equals(tagKey)) {
        property.isRead &=
            typeInfo.visible() || (!typeInfo.existing() && property.source() != null);
        if (!typeInfo.existing() || property.source() == null) {
          declareTag(declaration, property, typeInfo);
          plain.remove(property);
        }
      }
    }
    for (Property property : plain) {
      SiblingTag tag = SiblingTag.of(subject, property);
      Property holder = tag == null ? null : properties.named(tag.key());
      // A holder that is not written is declared with the tag, which is written in its place.
      if (property.source() != null || !isSiblingTag(property)) {
        declare(declaration, property);
      }
      if (tag != null && (holder == null || holder.source() == null)) {
        declareSibling(declaration, tag, holder);
      }
    }
    OtherEntries.declare(
        subject, members.anyGetter, creator == null ? null : properties.anySetter, declaration);

    Shorthands.declare(subject, members, creator, declaration);
    boolean takesOthers = properties.anySetter != null;
    // Jackson hands unknown keys to what is unwrapped, which never refuses them.
    boolean denies =
        subject.rules.failsOnUnknownProperties()
            && !unwraps
            && subject.ignorals().stream().noneMatch(mark -> mark.flag("ignoreUnknown"));
    if (denies) {
      declaration.denyUnknown();
    }
    for (String key : denies || takesOthers ? properties.ignored : Set.<String>of()) {
      if (!key.equals(tagKey)) {
        declaration.ignoreKey(key);
      }
    }
  }

  /**
   * Refuses a class that would lose data as an object, or be read in one form and written in
   * another.
   */
  private boolean isObject() {
    String name = subject.type.getSimpleName();
    if (creator != null && creator.delegates()) {
      subject.refuse(
          "@JsonCreator",
          creator.executable(),
          "takes the whole value, but "
              + name
              + " is written as an object; add a @JsonValue, or name the parameter with @JsonProperty");
      return false;
    }
    if (subject.isAbstract() && creator == null) {
      subject.refuse(
          name + " is abstract; give it @JsonTypeInfo, a static @JsonCreator or an adapter");
      return false;
    }
    for (Class<?> level = subject.type; level != null; level = level.getSuperclass()) {
      if (!subject.levels.contains(level)
          && Arrays.stream(level.getDeclaredFields())
              .anyMatch(field -> !Modifier.isStatic(field.getModifiers()))) {
        subject.refuse(name + " extends " + level.getName() + ", whose state would be lost");
        return false;
      }
    }
    if (members.hasState && properties.all.isEmpty() && !subject.hasMarks()) {
      subject.refuse(
          name + " has only private state, which would be lost; give it properties or an adapter");
      return false;
    }
    return true;
  }

  private void declare(Declaration declaration, Property property) {
    Accessor source = property.source();
    Accessor target = target(property);
    if (source == null && target == null) {
      properties.ignored.add(property.name);
      return;
    }
    DeclaredField field =
        start(declaration, property, target != null ? target : Objects.requireNonNull(source));
    Mark unwrapped = property.markForWriting("JsonUnwrapped");
    if (unwrapped != null && unwrapped.flag("enabled")) {
      unwrap(field, unwrapped, target != null ? target : Objects.requireNonNull(source));
      if (source != null) {
        field.from(source.member());
      }
    } else if (source != null) {
      boolean opens =
          target != null
              && source.valueClass() == Optional.class
              && target.valueClass() != Optional.class;
      inclusion.declare(field, property.markForWriting("JsonInclude"), source, opens);
    }
    if (target != null) {
      into(field, property, target);
    }
  }

  private boolean isSiblingTag(Property property) {
    return properties.all.stream()
        .map(other -> SiblingTag.of(subject, other))
        .anyMatch(tag -> tag != null && tag.key().equals(property.name));
  }

  private void declareSibling(Declaration declaration, SiblingTag tag, @Nullable Property holder) {
    Accessor target = holder == null ? null : target(holder);
    if (holder == null || target == null) {
      tag.declareAlone(declaration);
    } else {
      DeclaredField field = start(declaration, holder, target);
      tag.write(field, target);
      into(field, holder, target);
    }
  }

  private @Nullable Accessor target(Property property) {
    return creator == null ? null : property.target(subject.rules);
  }

  private DeclaredField start(Declaration declaration, Property property, Accessor typed) {
    Set<AnnotatedElement> elements = new LinkedHashSet<>(List.of(typed.element()));
    for (Kind kind : Kind.values()) {
      Accessor best = property.best(kind);
      if (best != null) {
        elements.add(best.element());
      }
    }
    property.hidden.forEach(accessor -> elements.add(accessor.element()));
    DeclaredField field = declaration.field(property.name, List.copyOf(elements));
    List<Mark> ofUse = Use.marksOf(subject, property, typed);
    if (!ofUse.isEmpty()) {
      ((ExtendedField) field).declaredBy(new Use(subject.rules, ofUse));
    }
    Mark format = property.markForWriting("JsonFormat");
    if (format != null && !format.equals(property.markForReading("JsonFormat"))) {
      subject.refuse(
          "@JsonFormat",
          typed.element(),
          "differs between reading and writing, which is not supported");
    }
    return format == null ? field : field.adapters(new Formats(format, subject.rules));
  }

  private void into(DeclaredField field, Property property, Accessor target) {
    if (target.kind() == Kind.GETTER) {
      field.into(Fillers.throughGetter(subject, target.member()));
    } else if (target.element() instanceof Field stored
        && Modifier.isFinal(stored.getModifiers())) {
      field.into(Handles.setter(subject, stored));
    } else {
      field.into(target.element());
    }
    field.aliases(property.aliases());
    Accessor source = property.source();
    boolean writesNull = source != null && !source.valueClass().isPrimitive();
    if (writesNull || !subject.rules.failsOnNullForPrimitives()) {
      ((ExtendedField) field).zeroIfNull();
    }
    // Jackson holds only the parameters of a creator to this.
    Mark mark = property.markForReading("JsonProperty");
    if (target.kind() == Kind.PARAMETER && mark != null && isRequired(mark)) {
      field.required();
    }
  }

  private static boolean isRequired(Mark property) {
    String stated = property.text("isRequired");
    return stated.equals("TRUE") || (!stated.equals("FALSE") && property.flag("required"));
  }

  private void unwrap(DeclaredField field, Mark mark, Accessor typed) {
    Class<?> type = typed.valueClass();
    if (Subject.isContainer(type) || (Subject.isJdk(type) && type != Object.class)) {
      subject.refuse(
          "@JsonUnwrapped",
          typed.element(),
          "needs a class with properties; for a map, use @JsonAnyGetter and @JsonAnySetter");
    }
    unwraps = true;
    field.flatten(mark.text("prefix"), mark.text("suffix"));
  }

  /**
   * Declares a property that has the name of a tag which Jackson writes itself. If Jackson writes
   * the property too, the key is twice in its output, and once in ours.
   */
  private void declareTag(Declaration declaration, Property property, TypeInfo info) {
    Accessor source = property.source();
    Accessor target = target(property);
    if (source == null && target == null) {
      return;
    }
    Accessor typed = target != null ? target : Objects.requireNonNull(source);
    DeclaredField field = start(declaration, property, typed);
    field.from(TagProperty.getter(subject, Variants.tagOf(subject, info), typed, source));
    field.adapters(Formats::quoted);
    if (target != null) {
      into(field, property, target);
    }
    if (source != null) {
      declaration.lastWins();
    }
  }
}
