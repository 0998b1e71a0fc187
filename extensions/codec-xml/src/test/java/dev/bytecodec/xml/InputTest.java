package dev.bytecodec.xml;

import static dev.bytecodec.xml.Documents.REGISTRY;
import static dev.bytecodec.xml.Documents.assertReads;
import static dev.bytecodec.xml.Documents.assertWrites;
import static dev.bytecodec.xml.Documents.problems;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.EncodeException;
import dev.bytecodec.Problem;
import dev.bytecodec.annotation.Untagged;
import dev.bytecodec.value.Value;
import dev.bytecodec.xml.annotation.XmlAttribute;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Encodings, text, DTDs and malformed input. */
class InputTest {
  record Note(String text) {}

  private static final Codec<Note> NOTES = REGISTRY.get(Note.class);

  private static byte[] declared(String name, String actual, String start) {
    return (start + "<?xml version='1.0' encoding='" + name + "'?>\r\n<n><text>é\r\n€</text></n>")
        .getBytes(Charset.forName(actual));
  }

  @Test
  void encodings() {
    for (byte[] document :
        List.of(
            declared("utf-8", "UTF-8", "\uFEFF"),
            declared("windows-1252", "windows-1252", ""),
            declared("ISO-8859-15", "ISO-8859-15", ""),
            declared("GB18030", "GB18030", ""),
            declared("UTF-16", "UTF-16LE", "\uFEFF"),
            declared("UTF-16", "UTF-16BE", ""),
            declared("UTF-32", "UTF-32LE", "\uFEFF"),
            declared("ISO-8859-1", "UTF-8", "\uFEFF"),
            declared("utf-16", "UTF-8", ""))) {
      assertThat(NOTES.decode(document)).isEqualTo(new Note("é\n€"));
    }
    assertReads(Note.class, new Note("é\n€"), new String(declared("Big5", "UTF-8", ""), UTF_8));
  }

  @Test
  void aWrongEncodingIsNamed() {
    Problem problem = NOTES.tryDecode(declared("UTF-8", "windows-1252", "")).problems().get(0);
    assertThat(problem).asString().startsWith("$.text (line 2, column 10): the input is not valid");
    assertThat(NOTES.tryDecode(declared("klingon", "UTF-8", "")).problems().get(0).message())
        .isEqualTo("unknown encoding: found \"klingon\"");
  }

  record Both(@XmlAttribute String a, String b) {}

  @Test
  void textStaysText() {
    String text = " <a>&amp;]]>\"\r\n\t ";
    assertWrites(
        Both.class,
        new Both(text, text.replace("\"", "")),
        "<Both a=' &lt;a&gt;&amp;amp;]]&gt;&quot;&#13;&#10;&#9; '>"
            + "<b> &lt;a&gt;&amp;amp;]]&gt;&#13;\n\t </b></Both>");
    for (String illegal : List.of("\0", "\u001B", "\uFFFE")) {
      assertThatThrownBy(() -> NOTES.encode(new Note(illegal)))
          .isInstanceOf(EncodeException.class)
          .hasMessageStartingWith("$.text: XML cannot hold the character U+");
    }
  }

  @Test
  void everyCharacterOfAKeyComesBack() {
    Codec<Value> codec = REGISTRY.get(Value.class);
    Object[] entries = new Object[2 * (0x3100 - ' ')];
    for (char c = ' '; c < 0x3100; c++) {
      entries[2 * (c - ' ')] = c % 2 == 0 ? c + "a" : "a" + c;
      entries[2 * (c - ' ') + 1] = "" + c;
    }
    Value tree = Value.object(entries);
    assertThat(codec.decode(codec.encode(tree)).equals(tree)).isTrue();
  }

  @Test
  void base64MayBeBrokenIntoLines() {
    assertThat(REGISTRY.get(byte[].class).decode("<b>\n  AP8C\n  AQ==\n</b>"))
        .containsExactly(0, -1, 2, 1);
  }

  @Test
  void noDtdOrEntityIsLoaded(@TempDir Path folder) throws Exception {
    Path secret = Files.writeString(folder.resolve("secret.txt"), "secret");
    Path dtd = Files.writeString(folder.resolve("n.dtd"), "<!ENTITY e 'secret'> not a DTD");
    String external = "<!DOCTYPE n SYSTEM '" + dtd.toUri() + "'>";
    assertReads(Note.class, new Note("a"), external + "<n><text>a</text></n>");
    for (String doctype :
        List.of(
            external,
            "<!DOCTYPE n [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]>",
            "<!DOCTYPE n [<!ENTITY % p SYSTEM '" + dtd.toUri() + "'>%p;]>",
            "<!DOCTYPE n [<!ENTITY e 'inner'>]>")) {
      assertThat(NOTES.tryDecode(doctype + "<n><text>&e;</text></n>").problems())
          .singleElement()
          .satisfies(problem -> assertThat(problem.kind()).isEqualTo(Problem.Kind.SYNTAX))
          .asString()
          .contains("DTDs are not read");
    }
  }

  @Test
  void commonSlipsAreNamed() {
    String[][] slips = {
      {"<n><text>a</txet></n>", "column 11): the end tag is not that of the open element"},
      {"<n><text>a & b</text></n>", "column 12): an ampersand starts no entity"},
      {"<n><text>?a&b=1</text></n>", "column 12): an ampersand starts no entity"},
      {"<n><text>&nbsp;</text></n>", "column 10): unknown entity"},
      {"<n><text>a < b</text></n>", "column 12): a < starts no tag"},
      {"<n><text>&#0;</text></n>", "column 10): XML does not allow this character"},
      {"<n><x:text/></n>", "column 4): a prefix is not declared"},
      {"<n text=“a”/>", "column 9): an attribute's value needs straight quotes"},
      {"<n text='a' text='b'/>", "column 1): an attribute is given twice"},
      {"\n<?xml version='1.0'?><n/>", "column 1): the XML declaration is not at the very start"},
      {"{}", "column 1): the document does not start with an element"},
    };
    Codec<Note> hiding = Codecs.builder().format(Xml.format()).hideInput().build().get(Note.class);
    for (String[] slip : slips) {
      assertThat(hiding.tryDecode(slip[0]).problems())
          .singleElement()
          .asString()
          .contains(slip[1])
          .doesNotContain("txet", "nbsp");
    }
  }

  @Test
  void depthIsLimited() {
    assertThat(problems(Note.class, "<a>".repeat(50_000) + "</a>".repeat(50_000)))
        .singleElement()
        .asString()
        .startsWith("LIMIT_EXCEEDED");
  }

  @Untagged({Left.class, Right.class, End.class})
  sealed interface Chain {}

  record Left(Chain next, int left) implements Chain {}

  record Right(Chain next, int right) implements Chain {}

  record End(int end) implements Chain {}

  @Test
  void nestedTrialsDoNotMultiply() {
    Chain chain = new End(0);
    for (int i = 0; i < 200; i++) {
      chain = new Right(chain, i);
    }
    Codec<Chain> codec = REGISTRY.get(Chain.class);
    assertThat(codec.decode(codec.encode(chain))).isEqualTo(chain);
  }

  private static final byte[] SOUND =
      ("<?xml version='1.0' encoding='UTF-8'?><!DOCTYPE n SYSTEM 'n'><n xmlns:p='u' p:a='&#65;'>"
              + "<!-- c --><text><![CDATA[x]]>&lt;</text><?p i?><p:b/></n>")
          .getBytes(ISO_8859_1);

  @Test
  void everyTruncationEndsEarly() {
    for (int length = 0; length < SOUND.length; length++) {
      assertThat(NOTES.tryDecode(SOUND, 0, length).problems())
          .as(new String(SOUND, 0, length, ISO_8859_1))
          .extracting(Problem::kind)
          .containsExactly(Problem.Kind.END_OF_INPUT);
    }
  }

  @Test
  void damagedInputIsAProblemOrAValue() {
    Random random = new Random(5);
    for (int i = 0; i < 3000; i++) {
      byte[] damaged = SOUND.clone();
      for (int n = 1 + random.nextInt(2); n > 0; n--) {
        damaged[random.nextInt(SOUND.length)] =
            random.nextInt(4) == 0 ? (byte) random.nextInt() : SOUND[random.nextInt(SOUND.length)];
      }
      assertThat(NOTES.tryDecode(damaged).problems())
          .allMatch(problem -> problem.offset() <= SOUND.length);
    }
  }
}
