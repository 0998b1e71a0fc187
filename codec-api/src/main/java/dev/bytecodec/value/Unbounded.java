package dev.bytecodec.value;

import dev.bytecodec.spi.Bounds;

/** The limits for data that the program itself holds: the widest that readers take. */
enum Unbounded implements Bounds {
  INSTANCE;

  private static final int WIDEST_NUMBER = 100_000_000;

  @Override
  public int maxDepth() {
    return Integer.MAX_VALUE;
  }

  @Override
  public int maxNumberLength() {
    return WIDEST_NUMBER;
  }

  @Override
  public int maxExponent() {
    return WIDEST_NUMBER;
  }
}
