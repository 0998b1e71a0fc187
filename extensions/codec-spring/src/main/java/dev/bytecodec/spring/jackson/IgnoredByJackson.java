package dev.bytecodec.spring.jackson;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import dev.bytecodec.spring.body.BodyTypes;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Member;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.core.annotation.AnnotationUtils;

/** Finds the properties that Jackson ignores, and would read after all if we renamed them. */
final class IgnoredByJackson {
  private IgnoredByJackson() {}

  /** Returns whether the property of a member is listed by its Java name, or marked anywhere. */
  static boolean isIgnored(Class<?> owner, String member) {
    String property = Annotations.propertyOf(owner, member);
    JsonIgnoreProperties listed = AnnotationUtils.findAnnotation(owner, JsonIgnoreProperties.class);
    if (listed != null && !listed.allowSetters() && List.of(listed.value()).contains(property)) {
      return true;
    }
    return BodyTypes.lineage(owner)
        .flatMap(
            level ->
                Stream.<Member>concat(
                    Stream.of(level.getDeclaredFields()), Stream.of(level.getDeclaredMethods())))
        .filter(any -> Annotations.propertyOf(owner, any.getName()).equals(property))
        .map(any -> ((AnnotatedElement) any).getAnnotation(JsonIgnore.class))
        .anyMatch(mark -> mark != null && mark.value());
  }
}
