package dev.bytecodec.spring.body;

import dev.bytecodec.CodecRegistry;
import dev.bytecodec.DefinitionException;
import dev.bytecodec.spi.Adapter;
import dev.bytecodec.spi.AdapterFactory;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Whether a type is one to bind. It is found out with a registry that is thrown away and inspects
 * no class with Jackson's annotations, since it would warn that it ignores them.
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
    boolean readsJackson = ForeignTypes.readsJackson(registry);
    Predicate<Class<?>> needsDialect =
        any -> !readsJackson && ForeignTypes.hasJacksonAnnotations(any);
    List<Class<?>> met = new ArrayList<>();
    AdapterFactory standIns =
        asked -> {
          if (!needsDialect.test(asked.rawType())) {
            return null;
          }
          met.add(asked.rawType());
          return Adapter.via(String.class, text -> text, Object::toString);
        };
    try {
      Set<Class<?>> classes =
          BodyTypes.classesIn(Registries.like(registry, standIns).build().get(type).describe());
      classes.stream().filter(needsDialect).forEach(met::add);
      foreign = met.isEmpty() ? ForeignTypes.objectionToClasses(classes) : annotated(met.get(0));
      return foreign == null ? new Survey(null, classes) : objecting(foreign);
    } catch (DefinitionException e) {
      return objecting(met.isEmpty() ? String.join("; ", e.reasons()) : annotated(met.get(0)));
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
