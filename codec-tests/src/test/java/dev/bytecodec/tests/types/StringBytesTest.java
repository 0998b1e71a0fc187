package dev.bytecodec.tests.types;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.Result;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * Strings are read several characters at a time, by one loop for each kind of text. So each kind
 * meets each other, and each fault stands at each place of a run.
 */
class StringBytesTest {
  record Nothing() {}

  /** The first and last characters of each width, and those around Latin-1 and the surrogates. */
  private static final int[] EDGES = {
    ' ', 0x7F, 0x80, 0xFF, 0x100, 0x7FF, 0x800, 0xD7FF, 0xE000, 0xFFFF, 0x10000, 0x10FFFF
  };

  private static final List<String> FAULTS =
      List.of(
          "80",
          "BF",
          "C080",
          "C1BF",
          "C2",
          "C2C2",
          "DF7F",
          "E08080",
          "E09FBF",
          "EDA080",
          "EDBFBF",
          "E282",
          "E282C2",
          "E241AC",
          "F08FBFBF",
          "F4908080",
          "F09F9A",
          "F5808080",
          "FF");

  @Test
  void runsOfEveryKindFollowEachOther() {
    Random random = new Random(1);
    for (int round = 0; round < 4000; round++) {
      StringBuilder spelled = new StringBuilder();
      StringBuilder meant = new StringBuilder();
      for (int runs = random.nextInt(5); runs > 0; runs--) {
        addRun(random, spelled, meant);
      }
      assertReads(spelled.toString().getBytes(UTF_8), Optional.of(meant.toString()));
    }
  }

  @Test
  void aFaultIsFoundAtEveryPlaceOfEveryKindOfRun() {
    for (String letter : List.of("a", "é", "ж", "ж a", "語", "🚀")) {
      for (String fault : FAULTS) {
        for (int before : new int[] {0, 1, 2, 3, 4, 5, 6, 7, 8, 127, 128, 135, 136, 167, 168}) {
          for (int after : new int[] {0, 1, 40}) {
            byte[] start = letter.repeat(before).getBytes(UTF_8);
            byte[] end = letter.repeat(after).getBytes(UTF_8);
            assertReads(join(start, HexFormat.of().parseHex(fault), end), Optional.empty());
          }
        }
      }
    }
  }

  @Test
  void onlyAQuoteEndsAPlainStringOfAnyLength() {
    for (char c = '#'; c < 0x80; c++) {
      for (int length : new int[] {7, 8, 119, 120, 126, 127, 128, 129, 256}) {
        String text = String.valueOf(c == '\\' ? '!' : c).repeat(length);
        assertReads(text.getBytes(UTF_8), Optional.of(text));
      }
    }
  }

  @Test
  void everyLeadWithEverySecondByteIsReadAsTheJdkReadsIt() {
    byte[] wide = "ж".getBytes(UTF_8);
    for (int lead = 0x80; lead <= 0xFF; lead++) {
      for (int second = 0x7F; second <= 0xC0; second++) {
        byte[] two = {(byte) lead, (byte) second};
        byte[] three = {(byte) lead, (byte) second, (byte) 0xBF};
        for (byte[] content : List.of(two, join(wide, two), join("語".getBytes(UTF_8), three))) {
          assertReads(content, strictly(content));
        }
      }
    }
  }

  @Test
  void asciiAndCharactersOfTwoBytesAlternateFreely() {
    Random random = new Random(2);
    String alphabet = " ~\u007f\u0080ÿĀж\u07ff";
    for (int length = 0; length < 1200; length++) {
      StringBuilder text = new StringBuilder();
      random.ints(length, 0, alphabet.length()).forEach(i -> text.append(alphabet.charAt(i)));
      assertReads(text.toString().getBytes(UTF_8), Optional.of(text.toString()));
    }
  }

  private static void addRun(Random random, StringBuilder spelled, StringBuilder meant) {
    boolean escaped = random.nextInt(4) == 0;
    int c = random.nextInt(3) == 0 ? 'a' : EDGES[random.nextInt(EDGES.length)];
    for (int left = random.nextInt(random.nextInt(8) == 0 ? 700 : 10); left > 0; left--) {
      for (char unit : Character.toChars(c)) {
        spelled.append(escaped ? "\\u" + HexFormat.of().toHexDigits(unit) : String.valueOf(unit));
        meant.append(unit);
      }
    }
    if (random.nextInt(4) == 0) {
      spelled.append("\\n\\\"");
      meant.append("\n\"");
    }
  }

  /** Reads the content as a value and as a key, and skips it as both. */
  private static void assertReads(byte[] content, Optional<String> expected) {
    String shown = HexFormat.of().formatHex(content);
    Result<String> value = Codecs.get(String.class).tryDecode(between("\"", content, "\""));
    assertThat(value.isOk() ? value.value() : null).as(shown).isEqualTo(expected.orElse(null));

    byte[] asKey = between("{\"", content, "\":1}");
    Result<Object> map = Codecs.get(Object.class).tryDecode(asKey);
    assertThat(map.isOk() ? map.value() : null)
        .as(shown)
        .isEqualTo(expected.map(key -> Map.of(key, 1)).orElse(null));

    Codec<Nothing> skipping = Codecs.get(Nothing.class);
    for (byte[] document : List.of(asKey, between("{\"a\":\"", content, "\",\"more\":1}"))) {
      assertThat(skipping.tryDecode(document).isOk()).as(shown).isEqualTo(expected.isPresent());
    }
  }

  private static Optional<String> strictly(byte[] content) {
    try {
      return Optional.of(UTF_8.newDecoder().decode(ByteBuffer.wrap(content)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  private static byte[] between(String before, byte[] content, String after) {
    return join(before.getBytes(UTF_8), content, after.getBytes(UTF_8));
  }

  private static byte[] join(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (byte[] part : parts) {
      all.writeBytes(part);
    }
    return all.toByteArray();
  }
}
