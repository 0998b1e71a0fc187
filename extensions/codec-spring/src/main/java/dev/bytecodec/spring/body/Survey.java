package dev.bytecodec.spring.body;

import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.DefinitionException;
import dev.bytecodec.Ignored;
import java.lang.reflect.Type;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Whether a type is one to bind. It is found out with a silent copy of the registry, which would
 * otherwise warn of annotations that Jackson then honours.
 *
 * @param objection why the type is not to be bound, if there is a reason
 * @param classes those of all values in the type, or none if there is an objection
 */
public record Survey(@Nullable String objection, Set<Class<?>> classes) {
  /** Surveys a type without variables, as a registry would bind it. */
  public static Survey of(Type type, CodecRegistry registry) {
    String foreign = ForeignTypes.objectionToClasses(BodyTypes.classesIn(type));
    if (foreign != null) {
      return objecting(foreign);
    }
    // A type that is then left to Jackson must get no warning.
    CodecRegistry silent = Codecs.builder().like(registry).onIgnored(Ignored.SILENT).build();
    try {
      Set<Class<?>> classes = BodyTypes.classesIn(silent.get(type).describe());
      for (Class<?> any : classes) {
        if (ForeignTypes.hasJacksonAnnotations(any) && !ForeignTypes.readsJackson(silent)) {
          return objecting(annotated(any));
        }
      }
      foreign = ForeignTypes.objectionToClasses(classes);
      return foreign == null ? new Survey(null, classes) : objecting(foreign);
    } catch (DefinitionException e) {
      return objecting(String.join("; ", e.reasons()));
    } catch (LinkageError | TypeNotPresentException e) {
      return objecting("a class that it mentions cannot be loaded: " + e);
    }
  }

  private static Survey objecting(String reason) {
    return new Survey(reason, Set.of());
  }

  private static String annotated(Class<?> type) {
    return type.getName()
        + " has Jackson's annotations; to bind it, give the registry the dialect of codec-jackson-annotations";
  }
}
