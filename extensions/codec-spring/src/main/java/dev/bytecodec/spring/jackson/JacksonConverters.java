package dev.bytecodec.spring.jackson;

import dev.bytecodec.CodecRegistry;
import dev.bytecodec.spring.body.BodyTypes;
import java.lang.reflect.Field;
import java.util.Map;
import java.util.Set;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractJacksonHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.util.ReflectionUtils;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.introspect.ClassIntrospector;
import tools.jackson.databind.json.JsonMapper;

/**
 * Works on Spring's JSON converter for Jackson 3. Each method takes one; the parameters have a
 * wider type so that callers load without Jackson.
 */
public final class JacksonConverters {
  private JacksonConverters() {}

  /** Returns a converter like the given one, in which this library's annotations hold. */
  public static HttpMessageConverter<?> withAnnotations(
      HttpMessageConverter<?> converter, CodecRegistry registry) {
    if (hasAnnotations(converter)) {
      return converter;
    }
    JacksonJsonHttpMessageConverter given = (JacksonJsonHttpMessageConverter) converter;
    JsonMapper mapper = withModule(given.getMapper(), registry);
    JacksonJsonHttpMessageConverter result = given;
    if (given.getClass() == JacksonJsonHttpMessageConverter.class) {
      result = new JacksonJsonHttpMessageConverter(mapper);
      // The prefix and the mappers for single types have no getters.
      ReflectionUtils.shallowCopyFieldState(given, result);
    } else {
      ReflectionUtils.setField(field("defaultMapper"), given, mapper);
    }
    Field registrations = field("mapperRegistrations");
    if (ReflectionUtils.getField(registrations, given) instanceof Map<?, ?> byType) {
      ReflectionUtils.setField(registrations, result, null);
      for (Map.Entry<?, ?> entry : byType.entrySet()) {
        result.registerMappersForType(
            (Class<?>) entry.getKey(),
            copies ->
                ((Map<?, ?>) entry.getValue())
                    .forEach(
                        (type, own) ->
                            copies.put((MediaType) type, withModule((JsonMapper) own, registry))));
      }
    }
    return result;
  }

  /** Returns whether this library's annotations hold in a converter. */
  public static boolean hasAnnotations(HttpMessageConverter<?> converter) {
    return mapperOf(converter).registeredModules().stream()
        .anyMatch(AnnotationModule.class::isInstance);
  }

  /** Returns whether a converter has a filter for one of these classes, as through a mix-in. */
  public static boolean filtersAny(HttpMessageConverter<?> converter, Set<Class<?>> classes) {
    SerializationConfig config = mapperOf(converter).serializationConfig();
    ClassIntrospector introspector = config.classIntrospectorInstance();
    return classes.stream()
        .filter(type -> !BodyTypes.isJdk(type))
        .map(type -> introspector.introspectClassAnnotations(config.constructType(type)))
        .anyMatch(type -> config.getAnnotationIntrospector().findFilterId(config, type) != null);
  }

  private static JsonMapper mapperOf(HttpMessageConverter<?> converter) {
    return ((JacksonJsonHttpMessageConverter) converter).getMapper();
  }

  private static JsonMapper withModule(JsonMapper mapper, CodecRegistry registry) {
    return mapper.rebuild().addModule(new AnnotationModule(registry, mapper)).build();
  }

  private static Field field(String name) {
    Field field = ReflectionUtils.findField(AbstractJacksonHttpMessageConverter.class, name);
    if (field == null) {
      throw new IllegalStateException(
          "This Spring is newer than codec-spring: its converter for Jackson has no " + name);
    }
    ReflectionUtils.makeAccessible(field);
    return field;
  }
}
