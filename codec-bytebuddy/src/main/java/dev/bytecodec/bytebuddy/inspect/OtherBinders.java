package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.bytebuddy.inspect.declaration.DeclarationReader;
import dev.bytecodec.bytebuddy.inspect.reflect.Site;
import dev.bytecodec.internal.engine.JavaType;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Knows the annotations of other binders, and Kotlin's, by name. */
final class OtherBinders {
  private static final String USE_OURS =
      "say the same with ByteCodec's, such as @Rename and @Skip, on the class or a mix-in";

  /** These change nothing on the wire. */
  private static final Set<String> DESCRIPTIONS =
      Set.of("JsonClassDescription", "JsonPropertyDescription");

  private enum Binder {
    JACKSON(
        "Jackson",
        "bind it with Codecs.builder().dialect(Jackson.version2()), or version3(), from codec-jackson-annotations",
        "com.fasterxml.jackson.",
        "tools.jackson."),
    JACKSON_1("Jackson 1", USE_OURS, "org.codehaus.jackson."),
    GSON("Gson", USE_OURS, "com.google.gson.annotations."),
    JSON_B("JSON-B", USE_OURS, "jakarta.json.bind.annotation.", "javax.json.bind.annotation."),
    FASTJSON(
        "fastjson",
        USE_OURS,
        "com.alibaba.fastjson.annotation.",
        "com.alibaba.fastjson2.annotation."),
    MOSHI("Moshi", USE_OURS, "com.squareup.moshi.");

    final String title;
    final String remedy;

    @SuppressWarnings("ImmutableEnumChecker") // It is made by List.of.
    final List<String> packages;

    Binder(String title, String remedy, String... packages) {
      this.title = title;
      this.remedy = remedy;
      this.packages = List.of(packages);
    }
  }

  private OtherBinders() {}

  /**
   * Returns what is ignored of the annotations that stand anywhere in a class, with the remedies.
   */
  static List<String> ignored(
      List<Annotation> annotations, List<DeclarationReader> readers, JavaType owner, Site site) {

    List<String> reasons = new ArrayList<>();
    Map<Binder, Set<String>> found = new EnumMap<>(Binder.class);
    boolean kotlin = false;
    for (Annotation annotation : annotations) {
      Class<?> type = annotation.annotationType();
      kotlin |= type.getName().equals("kotlin.Metadata");
      Binder binder = binderOf(type);
      if (binder != null && !isHonoured(binder, readers, owner, site)) {
        Set<String> names = found.getOrDefault(binder, new TreeSet<>());
        names.add("@" + type.getSimpleName());
        found.put(binder, names);
      }
    }
    for (Map.Entry<Binder, Set<String>> each : found.entrySet()) {
      reasons.add(
          each.getKey().title
              + "'s "
              + String.join(", ", each.getValue())
              + (each.getValue().size() == 1 ? " is" : " are")
              + " ignored; "
              + each.getKey().remedy);
    }
    if (kotlin) {
      reasons.add(
          "Kotlin's default values, nullability and property names are ignored, since it is bound as a Java class;"
              + " state them with @Default, @Nullable and @Rename, or give it an adapter");
    }
    return reasons;
  }

  private static boolean isHonoured(
      Binder binder, List<DeclarationReader> readers, JavaType owner, Site site) {
    for (DeclarationReader reader : readers) {
      if (reader.honours(binder.title, owner, site)) {
        return true;
      }
    }
    return false;
  }

  /** Jackson also reads a user's own annotation that bundles some of its own. */
  private static @Nullable Binder binderOf(Class<?> annotation) {
    if (DESCRIPTIONS.contains(annotation.getSimpleName())) {
      return null;
    }
    for (Binder binder : Binder.values()) {
      for (String prefix : binder.packages) {
        if (annotation.getName().startsWith(prefix)) {
          return binder;
        }
      }
    }
    for (Annotation meta : annotation.getDeclaredAnnotations()) {
      if (meta.annotationType().getSimpleName().equals("JacksonAnnotationsInside")) {
        return Binder.JACKSON;
      }
    }
    return null;
  }
}
