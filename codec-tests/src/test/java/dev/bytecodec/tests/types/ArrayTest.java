package dev.bytecodec.tests.types;

import static dev.bytecodec.Problem.Kind.INVALID_TYPE;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.assertUnwritable;
import static dev.bytecodec.tests.support.Samples.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codecs;
import dev.bytecodec.TypeRef;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Arrays of every element type and rank. */
class ArrayTest {
  private record Hidden(int x) {}

  @Test
  void primitiveArrays() {
    assertRoundTrip(Codecs.get(boolean[].class), "[true,false]", new boolean[] {true, false});
    assertRoundTrip(Codecs.get(short[].class), "[-1,2]", new short[] {-1, 2});
    assertRoundTrip(Codecs.get(int[].class), "[]", new int[0]);
    assertRoundTrip(Codecs.get(long[].class), "[3000000000]", new long[] {3_000_000_000L});
    assertRoundTrip(Codecs.get(float[].class), "[0.5]", new float[] {0.5f});
    assertRoundTrip(Codecs.get(double[].class), "[0.5,-1.25]", new double[] {0.5, -1.25});
    assertRoundTrip(Codecs.get(char[].class), json("['a','é']"), new char[] {'a', 'é'});
  }

  @Test
  void referenceArraysHaveTheirDeclaredClass() {
    assertRoundTrip(Codecs.get(Byte[].class), "[1,-1]", new Byte[] {1, -1});
    assertRoundTrip(Codecs.get(String[].class), json("['a','']"), new String[] {"a", ""});
    assertRoundTrip(
        Codecs.get(Hidden[][].class), json("[[{'x':1}],[]]"), new Hidden[][] {{new Hidden(1)}, {}});
    assertThat(Codecs.get(Hidden[].class).decode("[]")).isExactlyInstanceOf(Hidden[].class);
    List<Integer>[] lists = Codecs.get(new TypeRef<List<Integer>[]>() {}).decode("[[1],[]]");
    assertThat(lists).containsExactly(List.of(1), List.of());
  }

  @Test
  void nestedArrays() {
    assertRoundTrip(
        Codecs.get(double[][][].class), "[[[0.5],[]],[]]", new double[][][] {{{0.5}, {}}, {}});
    assertRoundTrip(Codecs.get(byte[][].class), json("['AQ==','']"), new byte[][] {{1}, {}});
  }

  @Test
  void everyLengthComesBackExactly() {
    for (int length = 0; length < 300; length++) {
      int[] values = IntStream.range(0, length).toArray();
      assertThat(Codecs.get(int[].class).decode(Arrays.toString(values))).isEqualTo(values);
      assertThat(Codecs.get(Integer[].class).decode(Arrays.toString(values)))
          .isEqualTo(Arrays.stream(values).boxed().toArray());
    }
  }

  @Test
  void aBadElementIsPlaced() {
    assertRefused(Codecs.get(int[][].class), "[[1],[2,null]]", INVALID_TYPE, "$[1][1]");
    assertRefused(Codecs.get(int[].class), "1", INVALID_TYPE, "$");
    assertUnwritable(Codecs.get(String[].class), new String[] {"a", null}, "$[1]");
  }

  @Test
  void integerArraysOfEveryLengthAreWrittenAsListsAre() {
    Random random = new Random(1);
    for (int length = 0; length <= 400; length++) {
      long[] longs =
          random
              .longs(length)
              .map(n -> n % 3 == 0 ? Long.MIN_VALUE : n >> random.nextInt(64))
              .toArray();
      int[] ints = Arrays.stream(longs).mapToInt(n -> (int) n).toArray();
      assertThat(Codecs.get(long[][].class).encodeToString(new long[][] {longs, longs}))
          .isEqualTo(Arrays.deepToString(new long[][] {longs, longs}).replace(" ", ""));
      assertThat(Codecs.get(int[].class).encodeToString(ints))
          .isEqualTo(Arrays.toString(ints).replace(" ", ""));
    }
  }
}
