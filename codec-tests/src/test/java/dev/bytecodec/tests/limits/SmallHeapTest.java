package dev.bytecodec.tests.limits;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.Limits;
import dev.bytecodec.Problem;
import dev.bytecodec.Result;
import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.annotation.Untagged;
import dev.bytecodec.tck.support.Allocations;
import dev.bytecodec.tests.golden.Variants;
import dev.bytecodec.tests.support.ChildJvm;
import dev.bytecodec.value.Value;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Input that asks for far more than the heap has is refused within it. */
class SmallHeapTest {
  /** Prints the number of problems of each input, and the last one's message. */
  static final class Refusals {
    private static final int MILLION = 1_000_000;

    public static void main(String[] arguments) {
      print(Codecs.get(Value.class).tryDecode("[".repeat(2 * MILLION)));
      print(Codecs.get(BigInteger.class).tryDecode("9".repeat(2 * MILLION)));
      print(Codecs.get(BigInteger.class).tryDecode("1e999999999"));
      print(Codecs.get(BigDecimal.class).tryDecode("1e-999999999"));
      print(Codecs.get(long.class).tryDecode("1e999999999"));
      print(Codecs.get(Nesting.Link[].class).tryDecode("[" + "0,".repeat(MILLION) + "0]"));
      Endless stream = new Endless();
      print(
          Codecs.builder()
              .limits(Limits.defaults().withMaxStreamBytes(8 * MILLION))
              .build()
              .get(Value.class)
              .tryDecode(stream));
      System.out.println(stream.given);
    }
  }

  /** Each problem lies under the same long key. */
  static final class LongKey {
    public static void main(String[] arguments) {
      print(
          Codecs.get(new TypeRef<Map<String, int[]>>() {})
              .tryDecode("{\"" + "k".repeat(500_000) + "\":[" + "[],".repeat(200) + "0]}"));
    }
  }

  /** Each element is read while the variants of the whole array are being tried. */
  static final class LongTrial {
    @Untagged({Many.class, One.class})
    sealed interface Nest {}

    @Transparent
    record Many(List<Nest> items) implements Nest {}

    @Transparent
    record One(int number) implements Nest {}

    public static void main(String[] arguments) {
      Nest nest = Codecs.get(Nest.class).decode("[" + "1,".repeat(400_000) + "1]");
      System.out.println(((Many) nest).items().size());
    }
  }

  /** Reads an endless stream under the default limit. */
  static final class DefaultStream {
    public static void main(String[] arguments) {
      print(Codecs.get(Value.class).tryDecode(new Endless()));
    }
  }

  private static final class Endless extends InputStream {
    long given;

    @Override
    public int read() {
      given++;
      return ' ';
    }

    @Override
    public int read(byte[] target, int offset, int length) {
      Arrays.fill(target, offset, offset + length, (byte) ' ');
      given += length;
      return length;
    }
  }

  private static void print(Result<?> result) {
    List<Problem> problems = result.problems();
    System.out.println(problems.size() + " " + problems.get(problems.size() - 1).message());
  }

  @TempDir Path folder;

  @Test
  void eachRefusalFitsIn24Megabytes() throws Exception {
    assertThat(run("-Xmx24m", Refusals.class))
        .satisfiesExactly(
            line -> assertThat(line).startsWith("1 ").contains("withMaxDepth"),
            line -> assertThat(line).startsWith("1 ").contains("withMaxNumberLength"),
            line -> assertThat(line).startsWith("1 ").contains("withMaxExponent"),
            line -> assertThat(line).startsWith("1 ").contains("withMaxExponent"),
            line -> assertThat(line).startsWith("1 ").contains(String.valueOf(Long.MAX_VALUE)),
            line -> assertThat(line).startsWith("100 expected an object"),
            line -> assertThat(line).startsWith("1 ").contains("withMaxStreamBytes"),
            line -> assertThat(line).as("bytes taken from the stream").isEqualTo("8000001"));
  }

  @Test
  void problemsDoNotMultiplyALongKey() throws Exception {
    assertThat(run("-Xmx24m", LongKey.class))
        .containsExactly("100 expected an integer, found an array");
  }

  @Test
  void aTrialDoesNotRememberEverySmallValue() throws Exception {
    assertThat(run("-Xmx36m", LongTrial.class)).containsExactly("400001");
  }

  @Test
  void anEndlessStreamTakesLittleMoreThanItsLimit() throws Exception {
    assertThat(run("-Xmx300m", DefaultStream.class))
        .singleElement()
        .asString()
        .contains("268435456", "withMaxStreamBytes");
  }

  @Test
  void lookingForAMisspelledKeyCostsLittleMoreThanReadingTheKeys() {
    byte[] document =
        IntStream.range(0, 2_000)
            .mapToObj(i -> "\"" + "k".repeat(55) + i + "\":0")
            .collect(Collectors.joining(",", "{", "}"))
            .getBytes(UTF_8);
    Codec<Variants.Rgb> codec = Codecs.get(Variants.Rgb.class);
    assertThat(codec.tryDecode(document).problems()).hasSize(3);
    assertThat(Allocations.bytesOf(() -> codec.tryDecode(document)))
        .isLessThan(30L * document.length);
  }

  private List<String> run(String heap, Class<?> main) throws Exception {
    return ChildJvm.runMain(
        folder, List.of(heap, "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"), main);
  }
}
