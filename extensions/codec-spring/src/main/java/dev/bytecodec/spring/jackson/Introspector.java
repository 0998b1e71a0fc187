package dev.bytecodec.spring.jackson;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.bytecodec.annotation.Alias;
import dev.bytecodec.annotation.EncodeAs;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.RenameAll;
import dev.bytecodec.annotation.Skip;
import dev.bytecodec.internal.engine.NameCases;
import dev.bytecodec.spring.body.ForeignTypes;
import java.lang.annotation.Annotation;
import java.lang.reflect.Executable;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.PropertyName;
import tools.jackson.databind.PropertyNamingStrategy;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.introspect.AnnotatedField;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.AnnotatedMethod;
import tools.jackson.databind.introspect.AnnotatedParameter;
import tools.jackson.databind.introspect.NopAnnotationIntrospector;

/** Tells Jackson the names of enum constants, and of the properties that it reads. */
@SuppressWarnings("serial") // A mapper with this module is never serialized.
final class Introspector extends NopAnnotationIntrospector {
  private static final long serialVersionUID = 1L;

  private final Annotations annotations;

  Introspector(Annotations annotations) {
    this.annotations = annotations;
  }

  /** Returns our name for a member's property, or null. Jackson's own goes before a convention. */
  static @Nullable String nameOf(AnnotatedMember member, Class<?> owner, Annotations annotations) {
    String javaName = javaNameOf(member);
    Rename rename = annotations.on(owner, javaName, Rename.class);
    if (rename != null) {
      return rename.value();
    }
    RenameAll convention = annotations.conventionOf(owner);
    JsonProperty own = member.getAnnotation(JsonProperty.class);
    return convention == null || (own != null && !own.value().isEmpty())
        ? null
        : NameCases.spell(Annotations.propertyOf(owner, javaName), convention.value());
  }

  static String javaNameOf(AnnotatedMember member) {
    if (member instanceof AnnotatedParameter parameter
        && parameter.getMember() instanceof Executable creator) {
      List<String> names =
          Annotations.propertiesOf(
              creator.getParameters()[parameter.getIndex()], creator.getDeclaringClass());
      JsonProperty own = member.getAnnotation(JsonProperty.class);
      return names.size() == 1 || own == null ? names.stream().findFirst().orElse("") : own.value();
    }
    return member.getName();
  }

  /**
   * A strategy renames properties once Jackson has gathered them and dropped those that it ignores,
   * and so cannot turn a hidden member into one. Writing has {@link AnnotatedProperty} for this.
   */
  @Override
  public @Nullable Object findNamingStrategy(MapperConfig<?> config, AnnotatedClass type) {
    Class<?> owner = type.getRawType();
    return config instanceof DeserializationConfig
            && !owner.isEnum()
            && annotations.conventionOf(owner) != null
        ? new Convention(owner, annotations)
        : null;
  }

  @Override
  public @Nullable PropertyName findNameForDeserialization(MapperConfig<?> config, Annotated any) {
    Rename rename = config instanceof DeserializationConfig ? on(any, Rename.class) : null;
    return rename == null ? null : PropertyName.construct(rename.value());
  }

  @Override
  public @Nullable PropertyName findNameForSerialization(MapperConfig<?> config, Annotated any) {
    // While it prepares to read, Jackson asks this too, and refuses a property with two names.
    return findNameForDeserialization(config, any);
  }

  @Override
  public @Nullable List<PropertyName> findPropertyAliases(MapperConfig<?> config, Annotated any) {
    Alias alias = on(any, Alias.class);
    return alias == null ? null : Stream.of(alias.value()).map(PropertyName::construct).toList();
  }

  @Override
  public @Nullable Object findDeserializer(MapperConfig<?> config, Annotated any) {
    return any instanceof AnnotatedParameter parameter
            && annotations.isSkipped(
                parameter.getDeclaringClass(), javaNameOf(parameter), Skip.Direction.DECODE)
        ? new SkippedParameter(parameter.getRawType())
        : null;
  }

  @Override
  public @Nullable Boolean hasAsValue(MapperConfig<?> config, Annotated any) {
    boolean isForm =
        any instanceof AnnotatedMethod method
            && method.hasAnnotation(EncodeAs.class)
            && !ForeignTypes.hasJacksonAnnotations(method.getDeclaringClass());
    return isForm ? Boolean.TRUE : null;
  }

  @Override
  public String[] findEnumValues(
      MapperConfig<?> config, AnnotatedClass type, Enum<?>[] constants, String[] names) {
    RenameAll convention = annotations.conventionOf(type.getRawType());
    for (int i = 0; i < constants.length; i++) {
      Rename rename = annotations.on(type.getRawType(), constants[i].name(), Rename.class);
      if (rename != null) {
        names[i] = rename.value();
      } else if (convention != null && names[i] == null) {
        names[i] = NameCases.spell(constants[i].name(), convention.value());
      }
    }
    return names;
  }

  @Override
  public void findEnumAliases(
      MapperConfig<?> config, AnnotatedClass type, Enum<?>[] constants, String[][] aliases) {
    for (int i = 0; i < constants.length; i++) {
      Alias alias = annotations.on(type.getRawType(), constants[i].name(), Alias.class);
      if (alias != null) {
        aliases[i] = alias.value();
      }
    }
  }

  private static boolean isIgnored(AnnotatedMember member, Class<?> owner) {
    return IgnoredByJackson.isIgnored(owner, javaNameOf(member));
  }

  /** Returns an annotation of a member's property, unless Jackson ignores that. */
  private <A extends Annotation> @Nullable A on(Annotated any, Class<A> kind) {
    if (!(any instanceof AnnotatedMember member) || member.getDeclaringClass().isEnum()) {
      return null;
    }
    A found = annotations.on(member.getDeclaringClass(), javaNameOf(member), kind);
    return found == null || isIgnored(member, member.getDeclaringClass()) ? null : found;
  }

  private static final class Convention extends PropertyNamingStrategy {
    private static final long serialVersionUID = 1L;

    private final Class<?> owner;
    private final Annotations annotations;

    Convention(Class<?> owner, Annotations annotations) {
      this.owner = owner;
      this.annotations = annotations;
    }

    @Override
    public String nameForField(MapperConfig<?> config, AnnotatedField field, String name) {
      return name(field, name);
    }

    @Override
    public String nameForGetterMethod(MapperConfig<?> config, AnnotatedMethod getter, String name) {
      return name(getter, name);
    }

    @Override
    public String nameForSetterMethod(MapperConfig<?> config, AnnotatedMethod setter, String name) {
      return name(setter, name);
    }

    @Override
    public String nameForConstructorParameter(
        MapperConfig<?> config, AnnotatedParameter parameter, String name) {
      return name(parameter, name);
    }

    private String name(AnnotatedMember member, String otherwise) {
      return isIgnored(member, owner)
          ? otherwise
          : Objects.requireNonNullElse(nameOf(member, owner, annotations), otherwise);
    }
  }
}
