package dev.bytecodec.tck.support;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Values to exchange with other libraries, which favour the edges of each encoding. */
public final class RandomValues {
  private final Random random;

  public RandomValues(Random random) {
    this.random = random;
  }

  public Object tree(int depth) {
    int size = random.nextInt(random.nextInt(8) == 0 ? 40 : 4);
    return switch (random.nextInt(depth == 0 ? 4 : 7)) {
      case 0 -> {
        long whole = whole();
        yield whole == (int) whole ? (Object) (int) whole : (Object) whole;
      }
      case 1 -> Double.longBitsToDouble(random.nextLong());
      case 2 -> text();
      case 3 -> random.nextBoolean();
      case 4 -> Stream.generate(() -> nullOrTree(depth - 1)).limit(size).toList();
      default -> {
        Map<String, Object> map = new LinkedHashMap<>();
        IntStream.range(0, size).forEach(i -> map.put(text(), nullOrTree(depth - 1)));
        yield map;
      }
    };
  }

  private @Nullable Object nullOrTree(int depth) {
    return random.nextInt(10) == 0 ? null : tree(depth);
  }

  /** Every width is as likely, and half of the numbers lie at the edge of one. */
  public long whole() {
    long bits = random.nextBoolean() ? random.nextLong() : Long.MIN_VALUE - random.nextInt(2);
    return (bits >> random.nextInt(64)) + random.nextInt(-1, 2);
  }

  public BigInteger big() {
    BigInteger magnitude = new BigInteger(random.nextInt(130), random);
    return random.nextBoolean() ? magnitude : magnitude.not();
  }

  public byte[] blob() {
    byte[] bytes = new byte[random.nextInt(1 << random.nextInt(18))];
    random.nextBytes(bytes);
    return bytes;
  }

  public String text() {
    int bound = new int[] {0x80, 0x800, 0x10000, 0x110000}[random.nextInt(4)];
    int[] codePoints =
        random
            .ints(1, bound)
            .filter(c -> Character.getType(c) != Character.SURROGATE)
            .limit(random.nextInt(1 << random.nextInt(random.nextInt(50) == 0 ? 15 : 7)))
            .toArray();
    return new String(codePoints, 0, codePoints.length);
  }
}
