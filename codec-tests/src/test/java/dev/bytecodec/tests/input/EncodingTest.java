package dev.bytecodec.tests.input;

import static dev.bytecodec.Problem.Kind.END_OF_INPUT;
import static dev.bytecodec.Problem.Kind.SYNTAX;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.json;
import static dev.bytecodec.tests.support.Samples.problemOf;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.DecodeException;
import dev.bytecodec.Problem;
import dev.bytecodec.TypeRef;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Input is valid Unicode: UTF-8, or UTF-16 or UTF-32 that is detected and converted. */
class EncodingTest {
  record Note(String s) {}

  private static final String DOCUMENT = json("{'s':'aé€🚀'}");
  private static final List<String> CHARSETS =
      List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE");

  private final Codec<Note> codec = Codecs.get(Note.class);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EDA080",
        "EDBFBF",
        "C0AF",
        "C328",
        "C1BF",
        "E09FBF",
        "F08FBFBF",
        "F4908080",
        "F5808080",
        "80",
        "FF",
        "E282",
        "F09F9A",
        "00",
        "1F",
        "0A"
      })
  void badBytesAreRefusedInValuesKeysAndWhatIsSkipped(String hex) {
    String bad = new String(HexFormat.of().parseHex(hex), ISO_8859_1);
    for (String template :
        List.of(
            "{'s':'@'}",
            "{'s':'12345678@12345678'}",
            "{'s':'\\n@'}",
            "{'@':1,'s':''}",
            "{'?':'@','s':''}",
            "{'?':{'@':1},'s':''}")) {
      Problem problem = problemOf(codec, json(template).replace("@", bad).getBytes(ISO_8859_1));
      assertThat(problem.kind()).as(template).isEqualTo(SYNTAX);
      assertThat(problem.offset()).as(template).isEqualTo(template.indexOf('@'));
    }
  }

  @Test
  void anEscapedPairInAKeyIsOneCharacter() {
    assertDecodes(
        Codecs.get(new TypeRef<Map<String, Integer>>() {}),
        json("{'\\ud83d\\ude80':1}"),
        Map.of(Character.toString(0x1F680), 1));
  }

  @Test
  void aStringWithHalfAPairIsRefusedAndNotRepaired() {
    DecodeException failure =
        assertThrows(DecodeException.class, () -> codec.decode(json("{'s':'\ud83d'}")));
    assertThat(failure.problems().get(0).kind()).isEqualTo(SYNTAX);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\ufeff"})
  void eachEncodingIsDetectedWithOrWithoutAMark(String mark) {
    for (String name : CHARSETS) {
      Charset charset = Charset.forName(name);
      assertDecodes(codec, (mark + DOCUMENT).getBytes(charset), new Note("aé€🚀"));
      assertThat(Codecs.get(int.class).decode((mark + "7").getBytes(charset)))
          .as(name)
          .isEqualTo(7);
      assertThat(Codecs.get(String.class).decode((mark + "\"一\"").getBytes(charset)))
          .as(name)
          .isEqualTo("一");
    }
  }

  @Test
  void aProblemIsPlacedInTheBytesThatWereGiven() {
    String before = "\ufeff" + json("{'🚀':0,'s':");
    for (String name : CHARSETS) {
      Charset charset = Charset.forName(name);
      Problem problem = problemOf(codec, (before + "1}").getBytes(charset));
      assertThat(problem.offset()).as(name).isEqualTo(before.getBytes(charset).length);
      assertThat(problem.column()).as(name).isEqualTo(12);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "220000D82200",
        "0022DC000022",
        "2200220020",
        "000000220011000000000022",
        "EFBBBFEFBBBF2222"
      })
  void malformedWideInputAndASecondMarkAreRefused(String hex) {
    assertThat(problemOf(Codecs.get(String.class), HexFormat.of().parseHex(hex)).kind())
        .isIn(SYNTAX, END_OF_INPUT);
  }

  @Test
  void everyProperPrefixEndsTooEarlyAndTheNextMessageDecodes() {
    String document = json("{'s':'a\\n\\u00e9'}");
    for (int length = 0; length < document.length(); length++) {
      Problem problem = problemOf(codec, document.substring(0, length));
      assertThat(problem.kind()).isEqualTo(END_OF_INPUT);
      assertThat(problem.offset()).isEqualTo(length);
      assertThat(codec.decode(document)).isEqualTo(new Note("a\né"));
    }
  }
}
