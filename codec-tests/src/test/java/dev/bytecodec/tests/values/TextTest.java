package dev.bytecodec.tests.values;

import static dev.bytecodec.Problem.Kind.INVALID_TYPE;
import static dev.bytecodec.Problem.Kind.SYNTAX;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertEncodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.json;
import static dev.bytecodec.tests.support.Samples.problemOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.value.Text;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Borrowed text is a {@code CharSequence} like its string, however the input spells it. */
class TextTest {
  private final Codec<Text> codec = Codecs.get(Text.class);

  @Test
  void itBehavesAsItsString() {
    Map<String, String> spellings =
        Map.of("", "", "plain", "plain", "aé€🚀z", "aé€🚀z", "a\\n\\u00e9\\ud83d\\ude80", "a\né🚀");
    spellings.forEach(
        (spelling, string) -> {
          String document = '"' + spelling + '"';
          assertDecodes(codec, document, Text.of(string));
          // Each check gets a text that nothing has looked at yet.
          Supplier<Text> text = () -> codec.decode(document);
          assertThat(text.get().length()).isEqualTo(string.length());
          assertThat(text.get().hashCode()).isEqualTo(string.hashCode());
          assertThat(text.get().toString()).isEqualTo(string);
          assertThat(text.get().codePoints().toArray()).isEqualTo(string.codePoints().toArray());
          assertThat(text.get().contentEquals(string)).isTrue();
          assertThat(text.get().compareTo(Text.of("b"))).isEqualTo(string.compareTo("b"));
          for (int i = 0; i < string.length(); i++) {
            assertThat(text.get().charAt(i)).isEqualTo(string.charAt(i));
            assertThat(text.get().subSequence(0, i).toString()).isEqualTo(string.substring(0, i));
            assertThat(text.get().subSequence(i, string.length()).toString())
                .isEqualTo(string.substring(i));
          }
          assertThrows(IndexOutOfBoundsException.class, () -> text.get().charAt(-1));
          assertThrows(IndexOutOfBoundsException.class, () -> text.get().charAt(string.length()));
          assertThrows(
              IndexOutOfBoundsException.class,
              () -> text.get().subSequence(0, string.length() + 1));
          assertEncodes(codec, text.get(), Codecs.get(String.class).encodeToString(string));
        });
  }

  @Test
  void itIsCheckedLikeAString() {
    assertThat(problemOf(codec, new byte[] {'"', (byte) 0xC3, 0x28, '"'}).kind()).isEqualTo(SYNTAX);
    assertRefused(codec, json("'a\nb'"), SYNTAX, "$");
    assertRefused(codec, "5", INVALID_TYPE, "$");
  }

  record Note(@Default("none") Text text) {}

  @Test
  void itsDefaultIsTheTextItself() {
    assertDecodes(Codecs.get(Note.class), "{}", new Note(Text.of("none")));
  }
}
