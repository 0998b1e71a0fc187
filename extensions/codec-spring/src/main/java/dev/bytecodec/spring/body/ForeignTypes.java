package dev.bytecodec.spring.body;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.bytecodec.CodecRegistry;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Recognises types that could be bound, but whose form another library decides. Binding one would
 * change a service's replies in silence, and might send a field that {@code @JsonIgnore} hid.
 */
public final class ForeignTypes {
  /** It has the name on the wire only for a registry that reads Jackson's annotations. */
  private record Probe(@JsonProperty("renamed") int plain) {}

  private ForeignTypes() {}

  /** Returns whether a class is Spring's or Jackson's own. */
  public static boolean isForeign(Class<?> type) {
    return type.getName().startsWith("org.springframework.") || isJacksons(type);
  }

  /** Returns why one of these classes is not to be bound, or null. */
  public static @Nullable String objectionToClasses(Collection<Class<?>> classes) {
    for (Class<?> type : classes) {
      // An enum is written by name everywhere.
      if (!type.isEnum() && BodyTypes.lineage(type).anyMatch(ForeignTypes::isForeign)) {
        return type.getName() + " is or extends a type of Spring or Jackson";
      }
    }
    return null;
  }

  /** Returns whether a class, or one above it, has an annotation of Jackson's anywhere. */
  public static boolean hasJacksonAnnotations(Class<?> type) {
    return BodyTypes.lineage(type).anyMatch(ForeignTypes::declaresJacksonAnnotation);
  }

  /** Returns whether a registry has a dialect that reads Jackson's annotations. */
  public static boolean readsJackson(CodecRegistry registry) {
    return registry.dialect().isPresent()
        && registry.get(Probe.class).describe().definitions().values().stream()
            .flatMap(probe -> probe.fields().stream())
            .anyMatch(field -> field.name().equals("renamed"));
  }

  private static boolean declaresJacksonAnnotation(Class<?> type) {
    List<Executable> code = new ArrayList<>(Arrays.asList(type.getDeclaredMethods()));
    code.addAll(Arrays.asList(type.getDeclaredConstructors()));
    List<AnnotatedElement> places = new ArrayList<>(code);
    places.add(type);
    places.addAll(Arrays.asList(type.getDeclaredFields()));
    code.forEach(member -> places.addAll(Arrays.asList(member.getParameters())));
    return places.stream()
        .flatMap(place -> Arrays.stream(place.getDeclaredAnnotations()))
        .anyMatch(ForeignTypes::isJacksonsOrABundle);
  }

  private static boolean isJacksonsOrABundle(Annotation annotation) {
    return isJacksons(annotation.annotationType())
        || Arrays.stream(annotation.annotationType().getDeclaredAnnotations())
            .anyMatch(meta -> isJacksons(meta.annotationType()));
  }

  private static boolean isJacksons(Class<?> type) {
    return type.getName().startsWith("com.fasterxml.jackson.")
        || type.getName().startsWith("tools.jackson.");
  }
}
