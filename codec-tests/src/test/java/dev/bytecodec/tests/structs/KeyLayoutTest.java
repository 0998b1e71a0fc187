package dev.bytecodec.tests.structs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.DecodeException;
import dev.bytecodec.Result;
import dev.bytecodec.annotation.Alias;
import dev.bytecodec.annotation.DenyUnknown;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * Keys are guessed in several ways, by their order and their first bytes. Whatever the layout or
 * the damage, a record has to agree with the tree, which guesses nothing.
 */
class KeyLayoutTest {
  record Mixed(
      int a,
      @Alias("other") int id,
      int identity,
      @Rename("é") int accent,
      int aKeyThatIsLongerThanThirtyTwoBytes,
      int zip) {}

  /** Only part of a key is compared after its first bytes, and which part goes by its length. */
  @DenyUnknown
  record Lengths(
      int a,
      int bb,
      int ccccc,
      int dddddd,
      int eeeeeee,
      int fffffffff,
      int gggggggggg,
      int hhhhhhhhhhhhhhhhh,
      int iiiiiiiiiiiiiiiiii,
      int jjjjjjjjjjjjjjjjjjjjjjjjjj,
      int kkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkk) {}

  record Unnamed(@Rename("") int a, int b) {}

  private static final List<String> KEYS =
      List.of("a", "id", "identity", "é", "aKeyThatIsLongerThanThirtyTwoBytes", "zip");
  private static final List<String> UNKNOWN =
      List.of(
          "\"ide\":1",
          "\"q\":\"\\\",\\\"a\\\":9\"",
          "\"\":[{\"a\":[]},{}]",
          "\"x\\ny\":-1.5e3",
          "\"aKeyThatIsLongerThanThirtyTwoBytez\":null",
          "\"trace\" :12345678901234567890");
  private static final List<String> GAPS =
      List.of("", "", " ", "\n  ", "\r\n\t\t", "\n" + " ".repeat(17));

  private final Random random = new Random(11);

  @Test
  void anyLayoutGivesTheSameValueAndAnyDamageIsSeen() {
    Codec<Mixed> codec = Codecs.get(Mixed.class);
    for (int round = 0; round < 3000; round++) {
      byte[] input = document(round).getBytes(UTF_8);
      assertThat(codec.decode(input)).isEqualTo(new Mixed(0, 1, 2, 3, 4, 5));

      input[random.nextInt(input.length)] = (byte) ",:\"{} x\1".charAt(random.nextInt(8));
      Result<Value> tree = Codecs.get(Value.class).tryDecode(input);
      Result<Mixed> expected = tree.isOk() ? codec.tryDecode(tree.value().toString()) : null;
      assertThat(codec.tryDecode(input).isOk())
          .as(new String(input, UTF_8))
          .isEqualTo(expected != null && expected.isOk());
    }
  }

  @Test
  void aRepeatIsSeenAfterAnyKey() {
    for (int round = 0; round < 500; round++) {
      String repeat = "\"" + KEYS.get(round % KEYS.size()) + "\":7";
      String input = "{" + repeat + "," + document(round).substring(1);
      assertThat(Codecs.get(Mixed.class).tryDecode(input).problems()).as(input).hasSize(1);
    }
  }

  @Test
  void everyByteOfAKeyOutOfOrderIsCompared() {
    Codec<Lengths> codec = Codecs.get(Lengths.class);
    Lengths value = new Lengths(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11);
    List<String> entries =
        Arrays.asList(codec.encodeToString(value).replaceAll("[{}]", "").split(",", -1));
    for (int round = 0; round < 20; round++) {
      Collections.shuffle(entries, random);
      String input = "{" + String.join(",", entries) + "}";
      assertThat(codec.decode(input)).isEqualTo(value);
      for (int at = 0; at < input.length(); at++) {
        String damaged = input.substring(0, at) + "z" + input.substring(at + 1);
        assertThatExceptionOfType(DecodeException.class)
            .as(damaged)
            .isThrownBy(() -> codec.decode(damaged));
      }
    }
  }

  @Test
  void theEmptyNameIsNeverTakenForUnknown() {
    for (int a = 0; a < 10; a++) {
      assertThat(Codecs.get(Unnamed.class).decode("{\"b\":1,\"\":" + a + ",\"unknown\":0}"))
          .isEqualTo(new Unnamed(a, 1));
    }
  }

  private String document(int round) {
    String gap = GAPS.get(random.nextInt(GAPS.size()));
    List<String> entries = new ArrayList<>();
    for (String key : KEYS) {
      String spelled = random.nextInt(9) > 0 ? key : key.replace("i", "\\u0069");
      spelled = key.equals("id") && random.nextInt(5) == 0 ? "other" : spelled;
      entries.add("\"" + spelled + "\":" + (gap.isEmpty() ? "" : " ") + entries.size());
    }
    if (round % 3 > 0) {
      Collections.shuffle(entries, random);
    }
    for (int left = round % 4; left > 0; left--) {
      entries.add(random.nextInt(entries.size() + 1), UNKNOWN.get(random.nextInt(UNKNOWN.size())));
    }
    return "{" + gap + String.join("," + gap, entries) + gap + "}";
  }
}
