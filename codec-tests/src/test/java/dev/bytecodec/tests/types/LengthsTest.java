package dev.bytecodec.tests.types;

import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.Problem;
import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.annotation.Untagged;
import dev.bytecodec.spi.Adapter;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.Encoder;
import dev.bytecodec.tck.support.Allocations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Lists and arrays are right at every length, and are not grown step by step. */
class LengthsTest {
  private static final List<Integer> LENGTHS =
      IntStream.concat(IntStream.rangeClosed(0, 130), IntStream.of(1010, 1011, 1012, 1013, 5000))
          .boxed()
          .toList();

  @Untagged({Numbers.class, Words.class})
  sealed interface Row {}

  @Transparent
  record Numbers(List<Integer> values) implements Row {}

  @Transparent
  record Words(List<Object> values) implements Row {}

  record Flags(List<Boolean> first, Scaled second) {}

  record Scaled(int value) {}

  private static List<Integer> counting(int length) {
    return IntStream.range(0, length).map(i -> i * 7 - 20).boxed().toList();
  }

  private static <T> T decode(Codec<T> codec, Object printed) {
    return codec.decode(printed.toString().getBytes(UTF_8));
  }

  @Test
  void listsAndArraysOfEveryLength() {
    for (int length : LENGTHS) {
      List<Integer> numbers = counting(length);
      assertThat(decode(Codecs.get(new TypeRef<List<Integer>>() {}), numbers)).isEqualTo(numbers);
      assertThat(decode(Codecs.get(Integer[].class), numbers)).containsExactlyElementsOf(numbers);
      int[] expected = numbers.stream().mapToInt(i -> i).toArray();
      assertThat(decode(Codecs.get(int[].class), numbers)).isEqualTo(expected);
      assertThat(decode(Codecs.get(int[].class), numbers.toString().replace(" ", "")))
          .isEqualTo(expected);
    }
  }

  @Test
  void longAndShortListsInsideALongOneKeepTheirOwnElements() {
    List<List<Integer>> rows = new ArrayList<>(LENGTHS.stream().map(n -> counting(n)).toList());
    Collections.reverse(rows);
    rows.addAll(LENGTHS.stream().map(n -> counting(n)).toList());
    assertThat(decode(Codecs.get(new TypeRef<List<List<Integer>>>() {}), rows)).isEqualTo(rows);
    assertThat(Arrays.deepToString(decode(Codecs.get(Integer[][].class), rows)))
        .isEqualTo(rows.toString());
  }

  @Test
  void nullsAreElementsLikeAnyOther() {
    List<@Nullable Integer> nulls = Collections.nCopies(100, null);
    assertThat(decode(Codecs.get(new TypeRef<List<@Nullable Integer>>() {}), nulls))
        .isEqualTo(nulls);
  }

  @Test
  void aListThatFailedInATrialLeavesNothingBehind() {
    String mixed = counting(40).toString().replace("]", ", true]");
    List<Row> rows =
        decode(
            Codecs.get(new TypeRef<List<Row>>() {}),
            Collections.nCopies(20, mixed + ", " + counting(30)));
    assertThat(rows).hasSize(40).last().isEqualTo(new Numbers(counting(30)));
    assertThat(((Words) rows.get(38)).values()).hasSize(41).endsWith(true);
  }

  @Test
  void theCallersStateOutlivesALongList() {
    Adapter<Scaled> scaling =
        new Adapter<>() {
          @Override
          public Scaled decode(Decoder in) {
            return new Scaled(in.readInt() * in.state(Integer.class));
          }

          @Override
          public void encode(Encoder out, Scaled value) {
            out.writeLong(value.value());
          }
        };
    Codec<Flags> codec = Codecs.builder().adapter(Scaled.class, scaling).build().get(Flags.class);
    List<Boolean> flags = Collections.nCopies(50, true);
    assertThat(decode(codec.withState(3), "{\"first\":" + flags + ",\"second\":2}"))
        .isEqualTo(new Flags(flags, new Scaled(6)));
  }

  @Test
  void commasAndBracketsInsideElementsDoNotChangeTheLength() {
    assertDecodes(
        Codecs.get(char[].class),
        json("['a','b','c',',',',',']','x','y']"),
        "abc,,]xy".toCharArray());
    assertRefused(Codecs.get(int[].class), "[1,2,3,4,,,,,]", Problem.Kind.SYNTAX, "$[4]");
  }

  @Test
  void anArrayOfPrimitivesIsAllocatedOnce() {
    Codec<long[]> codec = Codecs.get(long[].class);
    byte[] document = counting(10_000).toString().getBytes(UTF_8);
    assertThat(Allocations.bytesOf(() -> codec.decode(document))).isLessThan(81_000);
  }

  @Test
  @SuppressWarnings("ReturnValueIgnored") // The array is made only to be measured.
  void theListsOfADocumentShareTheirSpareRoom() {
    Codec<List<List<Boolean>>> codec = Codecs.get(new TypeRef<>() {});
    int rows = 100;
    int length = 1_000;
    byte[] document =
        Collections.nCopies(rows, Collections.nCopies(length, true)).toString().getBytes(UTF_8);
    long references = Allocations.bytesOf(() -> Collections.nCopies(length, true).toArray());
    assertThat(Allocations.bytesOf(() -> codec.decode(document)))
        .isLessThan(rows * references * 11 / 10);
  }
}
