package dev.bytecodec.tests.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import dev.bytecodec.tck.support.Library;
import dev.bytecodec.tests.support.FormatModule;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules that the library's classes keep, and that these tests keep. */
class ArchitectureTest {
  private static final JavaClasses LIBRARY =
      classesIn(
          Stream.concat(Stream.of(Library.api(), Library.generator()), FormatModule.locations())
              .toArray(Path[]::new));

  @Test
  void packagesAreFreeOfCycles() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(LIBRARY);
  }

  @Test
  void theGeneratorKnowsNoFormat() {
    noClasses()
        .that()
        .resideInAPackage("dev.bytecodec.bytebuddy..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "dev.bytecodec.json..", "dev.bytecodec.internal.json..", "dev.bytecodec.kit..")
        .orShould()
        .dependOnClassesThat()
        .resideInAnyPackage(
            FormatModule.ALL.stream().map(format -> format.name() + "..").toArray(String[]::new))
        .check(LIBRARY);
  }

  @Test
  void aFormatKnowsNoOtherFormatAndNoGenerator() {
    for (FormatModule format : FormatModule.ALL) {
      Stream<String> others =
          FormatModule.ALL.stream()
              .filter(other -> !other.equals(format))
              .map(other -> other.name() + "..");
      noClasses()
          .that()
          .resideInAPackage(format.name() + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(
              Stream.concat(others, Stream.of("dev.bytecodec.bytebuddy..", "net.bytebuddy.."))
                  .toArray(String[]::new))
          .check(LIBRARY);
    }
  }

  /** What the formats here can do, anybody's can. */
  @Test
  void aFormatUsesOnlyExportedPackages() {
    Set<String> hidden = hiddenPackagesOf(Library.api());
    hidden.addAll(hiddenPackagesOf(Library.kit()));
    assertThat(hidden).contains("dev.bytecodec.carry");
    noClasses()
        .that()
        .resideInAnyPackage(
            FormatModule.ALL.stream().map(format -> format.name() + "..").toArray(String[]::new))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(hidden.toArray(new String[0]))
        .check(LIBRARY);
  }

  /** The compiler then refuses what the rule above cannot see, such as an inlined constant. */
  @Test
  void noPackageIsExportedToAFormatAlone() {
    assertThat(
            Stream.of(Library.api(), Library.kit())
                .flatMap(module -> descriptorOf(module).exports().stream())
                .flatMap(export -> export.targets().stream()))
        .isSubsetOf(
            "dev.bytecodec.bytebuddy",
            "dev.bytecodec.kit",
            "dev.bytecodec.jackson",
            "dev.bytecodec.spring");
  }

  @Test
  void theApiKnowsNoGenerator() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.bytecodec.bytebuddy..", "net.bytebuddy..")
        .check(classesIn(Library.api()));
  }

  @Test
  void nothingUsesTheInsidesOfTheJdk() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("sun..", "com.sun..", "jdk..")
        .check(LIBRARY);
  }

  @Test
  void nothingNamesTheInsidesOfTheJdkOrAFormatInAStringEither() throws IOException {
    assertThat(LIBRARY).isNotEmpty();
    for (JavaClass type : LIBRARY) {
      try (InputStream file = type.getSource().orElseThrow().getUri().toURL().openStream()) {
        String constants = new String(file.readAllBytes(), ISO_8859_1).replace('/', '.');
        List<String> banned = new ArrayList<>(List.of("sun.misc", "jdk.internal"));
        if (type.getPackageName().startsWith("dev.bytecodec.bytebuddy")) {
          banned.addAll(List.of("dev.bytecodec.json", "dev.bytecodec.internal.json"));
        }
        assertThat(banned).as(type.getName()).noneMatch(constants::contains);
      }
    }
  }

  @Test
  void theseTestsUseOnlyExportedPackages() {
    Set<String> hidden = new HashSet<>(Set.of("dev.bytecodec.bytebuddy.."));
    Stream.concat(Stream.of(Library.api()), FormatModule.locations())
        .forEach(module -> hidden.addAll(hiddenPackagesOf(module)));
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(hidden.toArray(new String[0]))
        .check(classesIn(Library.locationOf(getClass().getName())));
  }

  private static Set<String> hiddenPackagesOf(Path module) {
    ModuleDescriptor descriptor = descriptorOf(module);
    Set<String> hidden = new HashSet<>(descriptor.packages());
    descriptor.exports().stream()
        .filter(export -> !export.isQualified())
        .forEach(export -> hidden.remove(export.source()));
    return hidden;
  }

  private static ModuleDescriptor descriptorOf(Path module) {
    return ModuleFinder.of(module).findAll().iterator().next().descriptor();
  }

  private static JavaClasses classesIn(Path... entries) {
    return new ClassFileImporter()
        .importLocations(Stream.of(entries).map(ArchitectureTest::location).toList());
  }

  /** Maven gives a module as its folder of classes or, once it is packaged, as its jar. */
  private static Location location(Path entry) {
    return Files.isDirectory(entry)
        ? Location.of(entry)
        : Location.of(URI.create("jar:" + entry.toUri() + "!/"));
  }
}
