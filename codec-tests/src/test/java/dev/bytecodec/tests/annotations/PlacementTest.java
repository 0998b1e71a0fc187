package dev.bytecodec.tests.annotations;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.bytecodec.Codec;
import dev.bytecodec.CodecException;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.DefinitionException;
import dev.bytecodec.Ignored;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.tck.support.Sources;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import java.lang.reflect.Type;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each annotation, wherever the compiler lets it stand, has an effect or is refused. */
class PlacementTest {
  /** An annotation as source has it, with a type and a value on which it makes a difference. */
  private record Mark(String text, String type, String value) {
    Mark(String text) {
      this(text, "String", "\"a\"");
    }

    String name() {
      return text.replaceAll("\\(.*", "");
    }
  }

  private static final List<Mark> MARKS =
      List.of(
          new Mark("AfterDecode(\"change\")"),
          new Mark("Alias(\"also\")"),
          new Mark("Check(\"never\")"),
          new Mark("Coerce"),
          new Mark("Creator"),
          new Mark("Default"),
          new Mark("DenyUnknown"),
          new Mark("EncodeAs"),
          new Mark("Epoch(TimeUnit.SECONDS)", "Instant", "Instant.EPOCH"),
          new Mark("Flatten", "Map<String, String>", "Map.of(\"k\", \"a\")"),
          new Mark("IgnoreCase"),
          new Mark("LastWins"),
          new Mark("OmitIf(OmitIf.When.NULL)", "Optional<String>", "Optional.<String>empty()"),
          new Mark("Other"),
          new Mark("Rename(\"named\")"),
          new Mark("RenameAll(Case.KEBAB)"),
          new Mark("Required", "Optional<String>", "Optional.of(\"a\")"),
          new Mark("Skip"),
          new Mark("Tagged(tag = \"tag\")"),
          new Mark("TimePattern(\"dd/MM/yyyy\")", "LocalDate", "LocalDate.EPOCH"),
          new Mark("Transparent"),
          new Mark("Tuple"),
          new Mark("Untagged"),
          new Mark("With(Fixed.class)"));

  private static final Set<String> NOTHING_TO_CHANGE =
      Set.of(
          // These ask for what holds without them.
          "@DenyUnknown on tuple",
          "@Transparent on value",
          "@Skip on computed value",
          "@Skip on record's default method",
          "@Skip on private field",
          "@Skip on transient field",
          "@Skip on enum's field",
          "@Skip on enum's method",
          "@Skip on list's field",
          "@Skip on list's method",
          // These name the fields of a tuple's record in Avro.
          "@RenameAll on tuple",
          "@Alias on element of a tuple",
          "@Rename on element of a tuple",
          // These count where the supertype itself is used.
          "@Tagged on interface",
          "@Untagged on interface",
          "@With on interface",
          "@Tagged on superclass",
          "@Untagged on superclass",
          "@With on superclass");

  private static final String FILE =
      """
      import dev.bytecodec.annotation.*;
      import dev.bytecodec.spi.*;
      import java.time.*;
      import java.util.*;
      import java.util.concurrent.TimeUnit;

      public class %s {
        %s
        static class Fixed implements Adapter<%s> {
          public %3$s decode(Decoder in) { throw in.invalidValue("adapted"); }
          public void encode(Encoder out, %3$s value) { out.writeString("adapted"); }
        }
        public static Object sample() { return %s; }
      }
      """;

  private static final String NAMED_METHODS =
      "static V change(V x) { return null; } static boolean never(Object x) { return false; }";

  private final CodecRegistry registry = Codecs.builder().onIgnored(Ignored.REFUSE).build();

  @Test
  void everyAnnotationIsTried() {
    assertThat(MARKS.stream().map(Mark::name))
        .containsExactlyInAnyOrderElementsOf(
            new ClassFileImporter()
                .importPackagesOf(Rename.class).stream()
                    .filter(type -> type.isAnnotation() && type.isTopLevelClass())
                    .map(JavaClass::getSimpleName)
                    .toList());
  }

  @Test
  void noneIsIgnored(@TempDir Path folder) throws Exception {
    Map<String, String> classNames = new LinkedHashMap<>();
    Map<String, List<String>> pairs = new LinkedHashMap<>();
    Sources sources = new Sources().options("-parameters");
    for (Placement place : Placement.all()) {
      for (Mark mark : MARKS) {
        if (compiles(mark, place)) {
          List<String> pair = new ArrayList<>();
          for (String annotation : List.of("", "@" + mark.text())) {
            String source = source(place, mark, annotation);
            String name = classNames.computeIfAbsent(source, any -> "C" + classNames.size());
            sources.add(name, source.replace("CLASS", name));
            pair.add(name);
          }
          pairs.put("@" + mark.name() + " on " + place.name(), pair);
        }
      }
    }
    List<String> ignored = new ArrayList<>();
    try (URLClassLoader loader = Sources.loader(sources.compileTo(folder))) {
      for (Map.Entry<String, List<String>> pair : pairs.entrySet()) {
        String without = behaviour(loader, pair.getValue().get(0));
        try {
          if (behaviour(loader, pair.getValue().get(1)).equals(without)) {
            ignored.add(pair.getKey());
          }
        } catch (DefinitionException refused) {
          assertThat(refused.reasons()).isNotEmpty();
        }
      }
    }
    assertThat(pairs).hasSizeGreaterThan(600);
    assertThat(ignored).containsExactlyInAnyOrderElementsOf(NOTHING_TO_CHANGE);
  }

  private static boolean compiles(Mark mark, Placement place) throws ClassNotFoundException {
    Class<?> annotation = Class.forName(Rename.class.getPackageName() + "." + mark.name());
    List<ElementType> targets = List.of(annotation.getAnnotation(Target.class).value());
    boolean repeated = place.source().matches(".*@@ @" + mark.name() + "\\b.*");
    return !repeated
        && (targets.contains(place.kind())
            || (place.kind() == ElementType.TYPE && targets.contains(ElementType.TYPE_USE)));
  }

  private static String source(Placement place, Mark mark, String annotation) {
    String adapted = place.kind() == ElementType.TYPE ? "T" : "V";
    return FILE.formatted("CLASS", place.source(), adapted, place.sample())
        .replace("##", NAMED_METHODS)
        .replaceAll("\\bV\\b", mark.type())
        .replaceAll("\\bv\\b", mark.value())
        .replace("@@", annotation);
  }

  /** Returns all that can be seen of a type: what it says that it reads, and what it does. */
  private String behaviour(ClassLoader loader, String name) throws ReflectiveOperationException {
    Codec<Object> codec = registry.get((Type) loader.loadClass(name + "$T"));
    StringBuilder seen = new StringBuilder(codec.jsonSchema().toString());
    try {
      String written =
          codec.encodeToString(loader.loadClass(name).getMethod("sample").invoke(null));
      seen.append(written).append(codec.encodeToString(codec.decode(written)));
      String repeated = written.replaceAll("(\"myValue\":\"a\")", "$1,$1");
      seen.append(codec.tryDecode(repeated).isOk()).append(codec.tryDecode("\"x\"").isOk());
    } catch (CodecException e) {
      seen.append(e.getMessage());
    }
    return seen.toString().replace(name, "");
  }
}
