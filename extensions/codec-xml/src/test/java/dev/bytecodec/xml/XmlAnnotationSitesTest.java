package dev.bytecodec.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.DefinitionException;
import dev.bytecodec.Ignored;
import dev.bytecodec.annotation.Flatten;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.Skip;
import dev.bytecodec.annotation.Tuple;
import dev.bytecodec.tck.support.Library;
import dev.bytecodec.tck.support.LoggedWarnings;
import dev.bytecodec.tck.support.Sources;
import dev.bytecodec.xml.annotation.XmlAttribute;
import dev.bytecodec.xml.annotation.XmlNamespace;
import dev.bytecodec.xml.annotation.XmlRoot;
import dev.bytecodec.xml.annotation.XmlText;
import java.lang.reflect.Type;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Wherever an XML annotation stands, it changes the document, is refused, or is warned about. */
class XmlAnnotationSitesTest {
  /** A class {@code R} with {@code %s} for the annotation, and a value of it in JSON. */
  private record Site(String source, String json) {}

  private static final String WORDS = "{'a':['x','y']}";
  private static final String NESTED = "{'i':" + WORDS + "}";
  private static final String INNER = " record I(List<String> a) {}";

  private static final List<String> ON_MEMBERS =
      List.of("", "@XmlAttribute", "@XmlText", "@XmlWrapper", "@XmlNamespace(\"urn:x\")");

  private static final List<Site> MEMBERS =
      List.of(
          new Site("record R(%s List<String> a) {}", WORDS),
          new Site("record R(%s @Rename(\"b\") List<String> a) {}", "{'b':['x','y']}"),
          new Site("record R(%s Optional<String> a) {}", "{'a':'x'}"),
          new Site("record R(%s Map<String, String> a) {}", "{'a':{'k':'x'}}"),
          new Site("record R(%s I i) {}" + INNER, NESTED),
          new Site("record R(List<String> a) { %s public List<String> a() { return a; } }", WORDS),
          new Site("record R(List<String> a) { R(%s List<String> a) { this.a = a; } }", WORDS),
          new Site("record R(List<String> a) { %s public int size() { return 1; } }", WORDS),
          new Site("record R(List<String> a) { %s static int n; }", WORDS),
          new Site("record R(%s @Flatten I i) {}" + INNER, WORDS),
          new Site("record R(%s @Flatten Map<String, List<String>> rest) {}", WORDS),
          new Site("record R(@Flatten I i) {} record I(%s List<String> a) {}", WORDS),
          new Site("record R(I i) {} @Tuple record I(%s List<String> a) {}", "{'i':[['x']]}"),
          new Site("record R(I a) {} @Transparent record I(%s List<String> v) {}", WORDS),
          new Site("record R(E a) {} enum E { %s X }", "{'a':'X'}"),
          new Site("record R(E a) {} enum E { X; %s public int code; }", "{'a':'X'}"),
          new Site("class R { %s public List<String> a; }", WORDS),
          new Site("class R { public List<String> a; %s private int hidden; }", WORDS),
          new Site("class R extends B {} class B { %s public List<String> a; }", WORDS),
          new Site(bean("%s", "", ""), WORDS),
          new Site(bean("", "%s", ""), WORDS),
          new Site(bean("", "", "%s"), WORDS),
          new Site(converted("%s", ""), WORDS),
          new Site(converted("", "%s"), WORDS),
          new Site(
              "sealed interface R {} record V(%s List<String> a) implements R {}",
              "{'V':" + WORDS + "}"),
          new Site(
              "@Untagged sealed interface R {} record V(%s List<String> a) implements R {}", WORDS),
          new Site(
              "sealed interface R {} @Transparent record V(%s List<String> a) implements R {}",
              "{'V':['x']}"),
          new Site(
              "sealed interface R {} @Tuple record V(%s List<String> a) implements R {}",
              "{'V':[['x']]}"));

  private static final List<String> ON_TYPES =
      List.of("", "@XmlAttribute", "@XmlNamespace(\"urn:x\")", "@XmlRoot(\"top\")");

  private static final String VARIANT = " sealed interface R {} record V(int a) implements R {}";

  private static final List<Site> TYPES =
      List.of(
          new Site("%s record R(List<String> a) {}", WORDS),
          new Site("%s class R { public List<String> a; }", WORDS),
          new Site("%s interface B {} record R(List<String> a) implements B {}", WORDS),
          new Site("%s enum R { X }", "'X'"),
          new Site("%s @Tuple record R(int a) {}", "[1]"),
          new Site("%s @Transparent record R(int a) {}", "1"),
          new Site("%s" + VARIANT, "{'V':{'a':1}}"),
          new Site("%s @Untagged" + VARIANT, "{'a':1}"),
          new Site("%s @Tagged(tag = \"t\")" + VARIANT, "{'t':'V','a':1}"),
          new Site("%s @Tagged(tag = \"t\", content = \"c\")" + VARIANT, "{'t':'V','c':{'a':1}}"),
          new Site("sealed interface R {} %s record V(int a) implements R {}", "{'V':{'a':1}}"));

  /** A root's name is for the documents of its own type, so it is not tried on these. */
  private static final List<Site> INNER_TYPES =
      List.of(
          new Site("record R(I i) {} %s" + INNER, NESTED),
          new Site("record R(@Flatten I i) {} %s" + INNER, WORDS),
          new Site("record R(E a) {} %s enum E { X }", "{'a':'X'}"),
          new Site("record R(I i) {} %s @Tuple record I(int a) {}", "{'i':[1]}"),
          new Site("record R(I i) {} %s @Transparent record I(int a) {}", "{'i':1}"),
          new Site("record R(I i) {} %s record I(@XmlAttribute int a) {}", "{'i':{'a':1}}"),
          new Site(
              "record R(@Flatten S s) {} %s @Tagged(tag = \"t\") sealed interface S {}"
                  + " record V(int a) implements S {}",
              "{'t':'V','a':1}"));

  private static String bean(String onField, String onGetter, String onSetter) {
    return """
        class R {
          %s private List<String> a;
          %s public List<String> getA() { return a; }
          %s public void setA(List<String> a) { this.a = a; }
        }"""
        .formatted(onField, onGetter, onSetter);
  }

  private static String converted(String onParameter, String onMethod) {
    return """
        record R(C a) {}
        class C {
          private final List<String> words;
          @Creator(Creator.From.VALUE) C(%s List<String> words) { this.words = words; }
          %s @EncodeAs List<String> words() { return words; }
        }"""
        .formatted(onParameter, onMethod);
  }

  @Test
  void onMembers(@TempDir Path folder) throws Exception {
    assertNoneIsSilent(MEMBERS, ON_MEMBERS, folder);
  }

  @Test
  void onTypes(@TempDir Path folder) throws Exception {
    assertNoneIsSilent(TYPES, ON_TYPES, folder.resolve("roots"));
    assertNoneIsSilent(INNER_TYPES, ON_TYPES.subList(0, 3), folder.resolve("inner"));
  }

  /** The first annotation is none, and gives the document that the others are compared with. */
  private static void assertNoneIsSilent(List<Site> sites, List<String> annotations, Path folder)
      throws Exception {
    Sources sources = new Sources().against(Library.locationOf(Xml.class.getName()));
    for (int i = 0; i < sites.size() * annotations.size(); i++) {
      sources.add(
          "p" + i + ".R",
          "package p"
              + i
              + "; import java.util.*; import dev.bytecodec.annotation.*;"
              + " import dev.bytecodec.xml.annotation.*; "
              + sites
                  .get(i / annotations.size())
                  .source()
                  .formatted(annotations.get(i % annotations.size())));
    }
    List<String> failures = new ArrayList<>();
    try (URLClassLoader loader = Sources.loader(sources.compileTo(folder))) {
      String plain = "";
      for (int i = 0; i < sites.size() * annotations.size(); i++) {
        Site site = sites.get(i / annotations.size());
        String annotation = annotations.get(i % annotations.size());
        Class<?> type = loader.loadClass("p" + i + ".R");
        List<String> written = new ArrayList<>();
        List<String> warnings = LoggedWarnings.during(() -> written.add(write(type, site.json())));
        plain = annotation.isEmpty() ? written.get(0) : plain;
        boolean hasEffect = !written.get(0).equals(plain);
        if (warnings.size() != (hasEffect || annotation.isEmpty() ? 0 : 1)) {
          failures.add(site.source().formatted(annotation) + ": " + written + warnings);
        }
        assertThat(plain).as(site.source()).startsWith("<");
      }
    }
    assertThat(failures).isEmpty();
  }

  /** Returns the document, which is checked to read back, or the words of a refusal. */
  private static String write(Type type, String json) {
    Codec<Object> codec;
    try {
      codec = xml().build().get(type);
    } catch (DefinitionException refusal) {
      return refusal.getMessage();
    }
    Object value = Codecs.<Object>get(type).decode(json.replace('\'', '"'));
    String document = codec.encodeToString(value);
    assertThat(codec.encodeToString(codec.decode(document))).isEqualTo(document);
    return document;
  }

  private static CodecRegistry.Builder xml() {
    return Codecs.builder().format(Xml.format());
  }

  @Tuple
  record Pair(@XmlAttribute int left, int right) {}

  @Test
  void theRegistrySaysWhatBecomesOfAnIgnoredOne() {
    CodecRegistry registry = xml().build();
    assertThat(LoggedWarnings.during(() -> registry.get(Pair.class)))
        .singleElement()
        .asString()
        .contains("Pair", "@XmlAttribute is ignored on left");
    assertThat(LoggedWarnings.during(() -> registry.get(Pair[].class))).isEmpty();
    assertThat(LoggedWarnings.during(() -> xml().onIgnored(Ignored.SILENT).build().get(Pair.class)))
        .isEmpty();
    assertThatThrownBy(() -> xml().onIgnored(Ignored.REFUSE).build().get(Pair.class))
        .isInstanceOf(DefinitionException.class)
        .hasMessageContaining("@XmlAttribute is ignored on left");
  }

  record Plain(int id) {}

  @XmlRoot("item")
  interface PlainMixIn {
    @XmlAttribute
    int id();
  }

  @Test
  void aMixInGivesAnnotationsOnlyToFields() {
    CodecRegistry registry = xml().mixIn(Plain.class, PlainMixIn.class).build();
    assertThat(LoggedWarnings.during(() -> registry.get(Plain.class)))
        .singleElement()
        .asString()
        .contains("@XmlRoot is ignored on the mix-in")
        .doesNotContain("@XmlAttribute");
    assertThat(registry.get(Plain.class).encodeToString(new Plain(1)))
        .isEqualTo("<Plain id=\"1\"/>");
  }

  @XmlNamespace("urn:x")
  record Shared(@XmlAttribute @Rename("lang") String language, String title) {}

  @XmlRoot("note")
  record Note(@XmlText String text, @XmlAttribute @Skip int cached) {}

  @XmlNamespace("urn:x")
  record Page(@XmlAttribute int id, @Flatten Shared shared, Note note) {}

  @Test
  void anOrdinaryModelGetsNoWarning() {
    assertThat(LoggedWarnings.during(() -> xml().build().get(Page.class))).isEmpty();
  }
}
