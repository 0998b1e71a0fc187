package dev.bytecodec.spring.jackson;

import dev.bytecodec.CodecRegistry;
import dev.bytecodec.annotation.Creator;
import dev.bytecodec.annotation.Flatten;
import dev.bytecodec.annotation.OmitIf;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.RenameAll;
import dev.bytecodec.annotation.Skip;
import dev.bytecodec.spring.body.BodyTypes;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;

/** Finds this library's annotations on a class that may not be bindable, with those of mix-ins. */
final class Annotations {
  static final Logger LOG = System.getLogger("dev.bytecodec.spring.CodecHttpMessageConverter");

  /** The annotated members of a class and of those above it, and the kinds of all annotations. */
  private record Found(Map<String, List<AnnotatedElement>> byProperty, Set<Class<?>> kinds) {}

  private final CodecRegistry registry;
  private final ConcurrentMap<Class<?>, Found> found = new ConcurrentHashMap<>();
  private final Set<String> warnings = ConcurrentHashMap.newKeySet();

  Annotations(CodecRegistry registry) {
    this.registry = registry;
  }

  /** Returns the kinds of annotation anywhere in a class, or in the union that it belongs to. */
  Set<Class<?>> kindsIn(Class<?> type) {
    Set<Class<?>> kinds = new HashSet<>(of(type).kinds());
    familyOf(type).forEach(relative -> kinds.addAll(of(relative).kinds()));
    return kinds;
  }

  /** Returns an annotation of the class itself. */
  <A extends Annotation> @Nullable A declared(Class<?> type, Class<A> kind) {
    return first(withMixIn(type).map(level -> level.getDeclaredAnnotation(kind)), kind);
  }

  /** Returns an annotation on any member of the property that has a member of this name. */
  <A extends Annotation> @Nullable A on(Class<?> owner, String member, Class<A> kind) {
    return first(membersOf(owner, member).stream().map(any -> any.getAnnotation(kind)), kind);
  }

  /** Returns the annotated members of the property that has a member of this name. */
  List<AnnotatedElement> membersOf(Class<?> owner, String member) {
    Map<String, List<AnnotatedElement>> byProperty = of(owner).byProperty();
    List<AnnotatedElement> members = new ArrayList<>(byProperty.getOrDefault(member, List.of()));
    if (!isField(owner, member)) {
      byProperty.forEach(
          (name, more) -> {
            if (!name.equals(member) && isOfField(member, name)) {
              members.addAll(more);
            }
          });
    }
    return members;
  }

  /** Returns whether a member is a field, or is named as one of its accessors. */
  static boolean isOfField(String member, String field) {
    String property = withoutPrefix(member);
    // The accessors of a field "isOpen" are isOpen and setOpen.
    return field.equals(member)
        || field.equalsIgnoreCase(property)
        || field.equalsIgnoreCase("is" + property);
  }

  boolean omitsDefaults(Class<?> type) {
    return of(type).byProperty().values().stream()
        .flatMap(List::stream)
        .map(member -> member.getAnnotation(OmitIf.class))
        .anyMatch(omit -> omit != null && List.of(omit.value()).contains(OmitIf.When.DEFAULT));
  }

  /** Returns whether a class belongs to a union whose annotations give names to its variants. */
  boolean namesVariants(Class<?> type) {
    return isUnion(unionOf(type))
        && familyOf(type).stream()
            .anyMatch(
                any ->
                    isUnion(any)
                        ? declared(any, RenameAll.class) != null
                        : declared(any, Rename.class) != null);
  }

  boolean isSkipped(Class<?> owner, String member, Skip.Direction direction) {
    Skip skip = on(owner, member, Skip.class);
    return skip != null && (skip.value() == Skip.Direction.BOTH || skip.value() == direction);
  }

  /** Returns the convention of a class's fields or constants. That of a union is for variants. */
  @Nullable RenameAll conventionOf(Class<?> type) {
    return first(
        BodyTypes.lineage(type)
            .filter(level -> !level.isInterface() && !isUnion(level))
            .map(level -> declared(level, RenameAll.class)),
        RenameAll.class);
  }

  /** Returns the classes whose fields a class takes among its own. */
  Stream<Class<?>> flattenedInto(Class<?> type) {
    return of(type).byProperty().values().stream()
        .flatMap(List::stream)
        .filter(member -> member.isAnnotationPresent(Flatten.class))
        .map(member -> ResolvableType.forType(typeOf(member).getType()))
        .map(held -> held.toClass() == Optional.class ? held.getGeneric() : held)
        .map(ResolvableType::toClass);
  }

  boolean isUnion(Class<?> type) {
    return (type.isSealed() && !type.isEnum() && !BodyTypes.isJdk(type))
        || registry.subtypes().containsKey(type);
  }

  /** Returns the topmost union that a class is a variant of, or else the class. */
  Class<?> unionOf(Class<?> type) {
    return BodyTypes.lineage(type)
        .filter(above -> above != type && variantsOf(above).contains(type))
        .findFirst()
        .<Class<?>>map(this::unionOf)
        .orElse(type);
  }

  /** Returns a class with the union that it belongs to, and all variants of that. */
  List<Class<?>> familyOf(Class<?> type) {
    List<Class<?>> family = new ArrayList<>(List.of(unionOf(type)));
    for (int i = 0; i < family.size(); i++) {
      family.addAll(variantsOf(family.get(i)));
    }
    return family;
  }

  private List<Class<?>> variantsOf(Class<?> type) {
    List<Class<?>> variants = new ArrayList<>(registry.subtypes().getOrDefault(type, List.of()));
    if (type.isSealed() && isUnion(type)) {
      variants.addAll(List.of(type.getPermittedSubclasses()));
    }
    return variants;
  }

  /** Warns once of the annotations of a class that are not among those that hold. */
  void warnOfAllBut(Set<Class<?>> held, Class<?> type, String reason) {
    List<String> ignored =
        of(type).kinds().stream()
            .filter(kind -> !held.contains(kind))
            .map(kind -> "@" + kind.getSimpleName())
            .sorted()
            .toList();
    if (!ignored.isEmpty()) {
      warn(
          "Jackson reads "
              + type.getName()
              + " without its "
              + String.join(", ", ignored)
              + ", since "
              + reason);
    }
  }

  void warn(String message) {
    if (warnings.add(message)) {
      LOG.log(Level.WARNING, message);
    }
  }

  static AnnotatedType typeOf(AnnotatedElement member) {
    if (member instanceof Method method) {
      return method.getParameterCount() == 1
          ? method.getAnnotatedParameterTypes()[0]
          : method.getAnnotatedReturnType();
    }
    return member instanceof Field field
        ? field.getAnnotatedType()
        : ((Parameter) member).getAnnotatedType();
  }

  /** Returns our annotations on a member, and those within its type. */
  static Stream<Annotation> allOn(AnnotatedElement member) {
    return Stream.concat(Stream.of(member.getAnnotations()), within(typeOf(member)))
        .filter(Annotations::isOurs);
  }

  private static Stream<Annotation> within(AnnotatedType type) {
    Stream<AnnotatedType> parts = Stream.empty();
    if (type instanceof AnnotatedParameterizedType generic) {
      parts = Stream.of(generic.getAnnotatedActualTypeArguments());
    } else if (type instanceof AnnotatedArrayType array) {
      parts = Stream.of(array.getAnnotatedGenericComponentType());
    }
    return Stream.concat(Stream.of(type.getAnnotations()), parts.flatMap(Annotations::within));
  }

  private Found of(Class<?> type) {
    return found.computeIfAbsent(type, this::search);
  }

  private Found search(Class<?> type) {
    Found all = new Found(new LinkedHashMap<>(), new HashSet<>());
    Stream.concat(Stream.of(type), BodyTypes.lineage(type))
        .distinct()
        .flatMap(this::withMixIn)
        .filter(level -> !BodyTypes.isJdk(level))
        .forEach(level -> addLevel(type, level, all));
    return all;
  }

  private static void addLevel(Class<?> type, Class<?> level, Found all) {
    for (Annotation annotation : level.getDeclaredAnnotations()) {
      if (isOurs(annotation)) {
        all.kinds().add(annotation.annotationType());
      }
    }
    for (Field field : level.getDeclaredFields()) {
      addMember(field.getName(), field, all);
    }
    for (Method method : level.getDeclaredMethods()) {
      String property = propertyOf(type, method.getName());
      addMember(property, method, all);
      for (Parameter parameter : method.getParameters()) {
        boolean isCreator = Modifier.isStatic(method.getModifiers());
        (isCreator ? propertiesOf(parameter, type) : List.of(property))
            .forEach(each -> addMember(each, parameter, all));
      }
    }
    for (Constructor<?> constructor : level.getDeclaredConstructors()) {
      if (constructor.isAnnotationPresent(Creator.class)) {
        all.kinds().add(Creator.class);
      }
      for (Parameter parameter : constructor.getParameters()) {
        propertiesOf(parameter, type).forEach(each -> addMember(each, parameter, all));
      }
    }
  }

  /**
   * Returns the property of a creator's parameter. If the compiler has dropped its name, that is
   * the field of its type; of several such, all are hidden if the parameter is, rather than none.
   */
  static List<String> propertiesOf(Parameter parameter, Class<?> owner) {
    if (parameter.isNamePresent()) {
      return List.of(parameter.getName());
    }
    List<Parameter> all = List.of(parameter.getDeclaringExecutable().getParameters());
    if (owner.isRecord() && owner.getRecordComponents().length == all.size()) {
      return List.of(owner.getRecordComponents()[all.indexOf(parameter)].getName());
    }
    List<String> fields = new ArrayList<>();
    ReflectionUtils.doWithFields(
        owner,
        field -> fields.add(field.getName()),
        field ->
            field.getType() == parameter.getType() && !Modifier.isStatic(field.getModifiers()));
    return fields.size() == 1 || parameter.isAnnotationPresent(Skip.class) ? fields : List.of();
  }

  private static void addMember(String property, AnnotatedElement member, Found all) {
    List<Class<?>> kinds = allOn(member).<Class<?>>map(Annotation::annotationType).toList();
    if (!kinds.isEmpty()) {
      all.kinds().addAll(kinds);
      all.byProperty().computeIfAbsent(property, name -> new ArrayList<>()).add(member);
    }
  }

  private Stream<Class<?>> withMixIn(Class<?> type) {
    return Stream.concat(Stream.ofNullable(registry.mixIns().get(type)), Stream.of(type));
  }

  /** Returns the Java name of the property of a field or an accessor. */
  static String propertyOf(Class<?> owner, String member) {
    return isField(owner, member) ? member : withoutPrefix(member);
  }

  private static boolean isField(Class<?> owner, String name) {
    return ReflectionUtils.findField(owner, name) != null;
  }

  /** Returns {@code name} for {@code getName}, {@code isName} and {@code setName}. */
  private static String withoutPrefix(String member) {
    for (String prefix : List.of("get", "set", "is")) {
      if (member.startsWith(prefix) && member.length() > prefix.length()) {
        return StringUtils.uncapitalizeAsProperty(member.substring(prefix.length()));
      }
    }
    return member;
  }

  private static boolean isOurs(Annotation annotation) {
    return annotation.annotationType().getPackageName().equals(Skip.class.getPackageName());
  }

  private static <A extends Annotation> @Nullable A first(
      Stream<? extends @Nullable Annotation> annotations, Class<A> kind) {
    return annotations.filter(kind::isInstance).map(kind::cast).findFirst().orElse(null);
  }
}
