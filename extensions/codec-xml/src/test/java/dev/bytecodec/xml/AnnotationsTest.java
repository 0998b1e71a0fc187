package dev.bytecodec.xml;

import static dev.bytecodec.xml.Documents.REGISTRY;
import static dev.bytecodec.xml.Documents.XSI;
import static dev.bytecodec.xml.Documents.assertReads;
import static dev.bytecodec.xml.Documents.assertWrites;
import static dev.bytecodec.xml.Documents.problems;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.bytecodec.Codecs;
import dev.bytecodec.DefinitionException;
import dev.bytecodec.EncodeException;
import dev.bytecodec.annotation.Flatten;
import dev.bytecodec.annotation.OmitIf;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.Tagged;
import dev.bytecodec.annotation.Untagged;
import dev.bytecodec.value.Patch;
import dev.bytecodec.xml.annotation.XmlAttribute;
import dev.bytecodec.xml.annotation.XmlNamespace;
import dev.bytecodec.xml.annotation.XmlRoot;
import dev.bytecodec.xml.annotation.XmlText;
import dev.bytecodec.xml.annotation.XmlWrapper;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** What each annotation reads and writes, and where it is refused. */
class AnnotationsTest {
  record Title(@Rename("xml:lang") Optional<String> lang, @XmlText String text) {}

  record Link(@XmlAttribute String href, @XmlAttribute List<String> rel) {}

  @XmlRoot("feed")
  @XmlNamespace("urn:atom")
  record Feed(
      Title title,
      List<Link> link,
      @XmlNamespace(value = "urn:media", prefix = "m", localName = "title") String caption) {}

  @Test
  void attributesTextAndNamespaces() {
    Feed feed =
        new Feed(new Title(Optional.of("en"), "A"), List.of(new Link("h", List.of("a", "b"))), "B");
    assertWrites(
        Feed.class,
        feed,
        "<feed xmlns='urn:atom'><title xml:lang='en'>A</title><link href='h' rel='a b'/>"
            + "<m:title xmlns:m='urn:media'>B</m:title></feed>");
    assertReads(
        Feed.class,
        feed,
        "<a:feed xmlns:a='urn:atom' xmlns='urn:media'><title>B</title><link href='other'/>"
            + "<a:link href='h' rel=' a\n b'/><a:title xml:lang='en'>A</a:title></a:feed>");
  }

  @Test
  void theRootIsChecked() {
    assertThat(REGISTRY.get(Feed.class).tryDecode("<feed/>").problems().get(0).message())
        .isEqualTo("wrong root element: expected <feed> in urn:atom, found <feed> in no namespace");
    assertThat(problems(Feed.class, "<rss xmlns='urn:atom'/>"))
        .containsExactly("INVALID_VALUE $ 1:1");
  }

  @XmlRoot("p")
  record Project(@XmlWrapper(item = "module") List<String> modules) {}

  @Test
  void aWrapper() {
    assertWrites(Project.class, new Project(List.of()), "<p><modules/></p>");
    assertWrites(Project.class, new Project(List.of("")), "<p><modules><module/></modules></p>");
    assertThat(problems(Project.class, "<p><modules><module/><modul/></modules></p>"))
        .containsExactly("UNKNOWN_FIELD $.modules[1] 1:22");
    assertThat(
            Codecs.builder()
                .format(Xml.pretty())
                .build()
                .get(Project.class)
                .encodeToString(new Project(List.of("a"))))
        .isEqualTo("<p>\n  <modules>\n    <module>a</module>\n  </modules>\n</p>");
  }

  @XmlAttribute
  @Tagged(tag = "kind")
  sealed interface ByAttribute {}

  @Tagged(tag = "xsi:type")
  sealed interface BySchemaType {}

  @Untagged({Square.class, Circle.class})
  sealed interface ByContent {}

  record Circle(@XmlAttribute int r) implements ByAttribute, BySchemaType, ByContent {}

  record Square(@XmlText int side) implements ByAttribute, BySchemaType, ByContent {}

  @XmlRoot("d")
  record Drawing(ByAttribute a, BySchemaType b, List<ByContent> c, @Flatten Link link) {}

  @Test
  void variantsAndFlattenedFieldsKeepTheirAnnotations() {
    assertWrites(
        Drawing.class,
        new Drawing(
            new Circle(1),
            new Square(2),
            List.of(new Circle(3), new Square(4)),
            new Link("h", List.of())),
        "<d href='h' rel=''><a kind='Circle' r='1'/><b"
            + XSI
            + " xsi:type='Square'>2</b><c r='3'/><c>4</c></d>");
    assertReads(
        BySchemaType.class,
        new Circle(1),
        "<s xmlns:i='http://www.w3.org/2001/XMLSchema-instance' xmlns:n='n' i:type='n:Circle' r='1'/>");
  }

  static final class Bean {
    @XmlAttribute
    @OmitIf(OmitIf.When.NULL)
    public @Nullable String id;

    public @Nullable String name = "unnamed";
  }

  @Test
  void aNullOfAClassIsLeftOutOnlyOnRequest() {
    Bean bean = new Bean();
    bean.name = null;
    String document = REGISTRY.get(Bean.class).encodeToString(bean);
    assertThat(document.replace('"', '\''))
        .isEqualTo("<Bean" + XSI + "><name xsi:nil='true'/></Bean>");
    assertThat(REGISTRY.get(Bean.class).decode(document))
        .usingRecursiveComparison()
        .isEqualTo(bean);
  }

  record Sparse(@XmlAttribute Patch<String> id, @XmlText Optional<String> text) {}

  @Test
  void whatAnAttributeOrTextCannotHoldIsRefused() {
    Map<Object, String> refused =
        Map.of(
            new Sparse(Patch.ofNull(), Optional.empty()), "$.id",
            new Sparse(Patch.absent(), Optional.of("")), "$.text",
            new Link("h", List.of("a b")), "$.rel");
    refused.forEach(
        (value, path) ->
            assertThatThrownBy(() -> REGISTRY.get((Type) value.getClass()).encode(value))
                .isInstanceOf(EncodeException.class)
                .hasMessageStartingWith(path + ": ")
                .hasMessageContaining("cannot hold"));
  }

  @XmlRoot("a:b")
  record Wrong(
      @XmlAttribute Link object,
      @XmlText String one,
      @XmlText String two,
      @XmlWrapper String single,
      @XmlAttribute @Rename("a b") String spaced,
      @XmlNamespace(value = "", prefix = "p") String unbound) {}

  @Test
  void allMistakesAreListedTogether() {
    assertThat(
            catchThrowableOfType(DefinitionException.class, () -> REGISTRY.get(Wrong.class))
                .reasons())
        .containsExactly(
            "Wrong.object: an attribute holds only text, or a list of words; make this an element",
            "Wrong.two: it has the same place in XML as one",
            "Wrong.single: @XmlWrapper is for a list, set, array or tuple",
            "Wrong.a b: \"a b\" is not an XML name",
            "Wrong.unbound: \"\" cannot be a namespace with the prefix \"p\"",
            "Wrong: \"a:b\" is not an XML name; give a prefix and a localName in @XmlNamespace");
  }
}
