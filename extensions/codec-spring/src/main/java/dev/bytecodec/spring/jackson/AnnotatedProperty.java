package dev.bytecodec.spring.jackson;

import dev.bytecodec.annotation.Epoch;
import dev.bytecodec.annotation.Flatten;
import dev.bytecodec.annotation.OmitIf;
import dev.bytecodec.annotation.TimePattern;
import dev.bytecodec.annotation.With;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;
import org.springframework.util.ReflectionUtils;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.PropertyName;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.util.NameTransformer;

/** A property that Jackson writes, under the name and in the form that our annotations give it. */
final class AnnotatedProperty extends BeanPropertyWriter {
  private static final Set<Class<?>> FORMS = Set.of(With.class, Epoch.class, TimePattern.class);

  /** Jackson's filters and lists of ignored properties know the property by this name. */
  private final String jacksonsName;

  private final Predicate<@Nullable Object> isOmitted;
  private final boolean flattensMap;

  private AnnotatedProperty(
      BeanPropertyWriter base,
      PropertyName name,
      Predicate<@Nullable Object> isOmitted,
      boolean flattensMap) {
    super(base, name);
    this.jacksonsName = base.getName();
    this.isOmitted = isOmitted;
    this.flattensMap = flattensMap;
  }

  static BeanPropertyWriter of(
      BeanPropertyWriter writer, Class<?> owner, Annotations annotations, MapperCodecs codecs) {
    if (writer.getClass() != BeanPropertyWriter.class) {
      return writer; // It writes entries of its own, as for @JsonAnyGetter.
    }
    String member = writer.getMember().getName();
    boolean flattens = annotations.on(owner, member, Flatten.class) != null;
    if (flattens && !writer.getType().isMapLikeType()) {
      return writer.unwrappingWriter(NameTransformer.NOP);
    }
    String name = Introspector.nameOf(writer.getMember(), owner, annotations);
    AnnotatedProperty property =
        new AnnotatedProperty(
            writer,
            PropertyName.construct(name != null ? name : writer.getName()),
            omission(owner, member, annotations),
            flattens);
    annotations.membersOf(owner, member).stream()
        .filter(any -> Annotations.allOn(any).anyMatch(one -> FORMS.contains(one.annotationType())))
        .findFirst()
        .ifPresent(any -> property._serializer = new MemberSerializer(owner, any, codecs));
    return property;
  }

  private static Predicate<@Nullable Object> omission(
      Class<?> owner, String member, Annotations annotations) {
    OmitIf omit = annotations.on(owner, member, OmitIf.class);
    if (omit == null) {
      return value -> false;
    }
    List<OmitIf.When> when = List.of(omit.value());
    if (when.contains(OmitIf.When.DEFAULT)) {
      annotations.warn(
          "Jackson writes " + owner.getName() + "." + member + " even if it has its default");
    }
    Method test = omit.method().isEmpty() ? null : testNamed(omit.method(), owner);
    return value ->
        (when.contains(OmitIf.When.NULL) && (value == null || Optional.empty().equals(value)))
            || (when.contains(OmitIf.When.EMPTY) && ObjectUtils.isEmpty(value))
            || (test != null
                && value != null
                && Boolean.TRUE.equals(ReflectionUtils.invokeMethod(test, null, value)));
  }

  private static Method testNamed(String name, Class<?> owner) {
    for (Method method : ReflectionUtils.getAllDeclaredMethods(owner)) {
      if (method.getName().equals(name)
          && method.getParameterCount() == 1
          && Modifier.isStatic(method.getModifiers())) {
        ReflectionUtils.makeAccessible(method);
        return method;
      }
    }
    throw new IllegalArgumentException(
        "@OmitIf names " + name + ", which is no static method of " + owner.getName());
  }

  @Override
  public String getName() {
    return jacksonsName;
  }

  @Override
  protected BeanPropertyWriter _new(PropertyName name) {
    return new AnnotatedProperty(this, name, isOmitted, flattensMap);
  }

  @Override
  public void serializeAsProperty(Object bean, JsonGenerator out, SerializationContext context)
      throws Exception {
    if (flattensMap) {
      if (get(bean) instanceof Map<?, ?> entries) {
        for (Map.Entry<?, ?> entry : entries.entrySet()) {
          Object key = entry.getKey();
          context.findKeySerializer(key.getClass(), this).serialize(key, out, context);
          context.writeValue(out, entry.getValue());
        }
      }
    } else if (!isOmitted.test(get(bean))) {
      super.serializeAsProperty(bean, out, context);
    }
  }
}
