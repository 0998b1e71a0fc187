package dev.bytecodec.internal.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class PowersOfTenTest {
  @Test
  void everyEntryIsTheFirst128BitsRoundedDown() {
    for (int n = PowersOfTen.MIN; n <= PowersOfTen.MAX; n++) {
      BigInteger expected = twoTo(127 - PowersOfTen.log2(n)).scaleByPowerOfTen(n).toBigInteger();
      assertThat(expected.bitLength()).as("bits of 1e%d", n).isEqualTo(128);
      assertThat(PowersOfTen.high(n)).as("1e%d", n).isEqualTo(expected.shiftRight(64).longValue());
      assertThat(PowersOfTen.low(n)).as("1e%d", n).isEqualTo(expected.longValue());
    }
  }

  @Test
  void noEntryCarriesWhenRoundedUp() {
    for (int n = PowersOfTen.MIN; n <= PowersOfTen.MAX; n++) {
      assertThat(PowersOfTen.low(n)).isNotEqualTo(-1);
    }
  }

  @Test
  void theUnitIsTheGreatestPowerOfTenWithinTheInterval() {
    for (int n = -1074; n <= 971; n++) {
      assertThat(ShortestDecimal.unit(n)).isEqualTo(log10(twoTo(n)));
      assertThat(ShortestDecimal.lopsidedUnit(n))
          .isEqualTo(log10(twoTo(n).multiply(new BigDecimal("0.75"))));
    }
  }

  private static int log10(BigDecimal value) {
    return value.precision() - value.scale() - 1;
  }

  private static BigDecimal twoTo(int exponent) {
    return new BigDecimal(exponent < 0 ? "0.5" : "2").pow(Math.abs(exponent));
  }
}
