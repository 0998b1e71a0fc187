package dev.bytecodec.xml;

import static dev.bytecodec.xml.Documents.REGISTRY;
import static dev.bytecodec.xml.Documents.XSI;
import static dev.bytecodec.xml.Documents.assertReads;
import static dev.bytecodec.xml.Documents.problems;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.value.Value;
import dev.bytecodec.xml.annotation.XmlText;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Content that a type cannot take whole is a problem, and is not joined or dropped. */
class ContentTest {
  record Note(@XmlText String text, Optional<String> by) {}

  record Words(@XmlText List<String> words) {}

  record Book(List<String> author) {}

  @Test
  void textWithAnElementInsideIsNotJoined() {
    String mixed = "<p>1<by>x</by>2</p>";
    assertThat(problems(Note.class, mixed)).containsExactly("INVALID_VALUE $.text 1:1");
    assertReads(Words.class, new Words(List.of("1", "2")), mixed);
    assertReads(Note.class, new Note("12", Optional.of("x")), "<p><by>x</by>1<!---->2</p>");
    Value tree = Value.object("by", "x", "#text", List.of(1, 2));
    assertReads(Value.class, tree, mixed, REGISTRY.get(Value.class).encodeToString(tree));
  }

  @Test
  void nilHasNoContent() {
    assertThat(problems(Note.class, "<p" + XSI + ">\n<by xsi:nil='true'>x</by></p>"))
        .containsExactly("INVALID_VALUE $.by 2:1");
  }

  @Test
  void theFieldsOfAnObjectAreNoListOfStrings() {
    assertThat(problems(Book.class, "<b><author><name>A</name><mail>m</mail></author></b>"))
        .containsExactly("INVALID_TYPE $.author[0] 1:4");
    assertThat(problems(Book.class, "<b><author>A</author><author><name>B</name></author></b>"))
        .containsExactly("INVALID_TYPE $.author[1] 1:22");
  }

  @Test
  void declarationsInScopeAreBounded() {
    StringBuilder open = new StringBuilder("\n<a");
    for (int i = 0; i < 900; i++) {
      open.append(" xmlns:p").append(i).append("='u'");
    }
    assertThat(problems(Value.class, open.append('>').toString().repeat(3) + "</a>".repeat(3)))
        .containsExactly("LIMIT_EXCEEDED $.a.a 4:1");
  }
}
