package dev.bytecodec.internal.number;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class IntegerPrinterTest {
  @Test
  void everySmallValue() {
    for (int value = -11_000; value <= 11_000; value++) {
      check(value);
    }
  }

  @Test
  void eitherSideOfEveryPowerOfTenAndTwo() {
    for (int base : new int[] {2, 10}) {
      for (long power = 1; power != 0; power *= base) {
        for (int step = -1; step <= 1; step++) {
          check(power + step);
          check(-power + step);
        }
      }
    }
  }

  @Test
  void randomValuesOfEveryLength() {
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < 100_000; i++) {
      check(random.nextLong() >> random.nextInt(64));
    }
  }

  /** The array has just the promised room, after one byte that must stay as it is. */
  private static void check(long value) {
    byte[] out = new byte[1 + IntegerPrinter.MAX_LENGTH];
    out[0] = '[';
    assertThat(new String(out, 0, IntegerPrinter.print(value, out, 1), US_ASCII))
        .isEqualTo("[" + value);
    assertThat(new String(out, 0, IntegerPrinter.printListed(value, out, 1), US_ASCII))
        .isEqualTo("[" + value + ",");
  }
}
