package dev.bytecodec;

import dev.bytecodec.carry.Budget;
import dev.bytecodec.spi.Bounds;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How much a codec lets one document ask of it. Input past a limit is refused with {@link
 * Problem.Kind#LIMIT_EXCEEDED}. Depth and the length of numbers count in skipped values too; the
 * exponent does not. Limits are immutable.
 */
public final class Limits implements Bounds {
  /** Readers take the numbers that fit a primitive without asking how long they are. */
  private static final int MIN_NUMBER_LENGTH = 32;

  /** Keeps the sum of an exponent and a count of digits within an {@code int}. */
  private static final int MAX_NUMBER_SIZE = 100_000_000;

  private static final int MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 8;

  private static final Limits DEFAULTS = new Limits(500, 1_000, 10_000, 256 << 20, 100, 256);

  private final int maxDepth;
  private final int maxNumberLength;
  private final int maxExponent;
  private final int maxStreamBytes;
  private final int maxProblems;
  private final int maxCollisions;

  /** What each document starts with. */
  final Budget budget;

  private Limits(
      int maxDepth,
      int maxNumberLength,
      int maxExponent,
      int maxStreamBytes,
      int maxProblems,
      int maxCollisions) {
    this.budget = new Budget(maxExponent, maxCollisions);
    this.maxCollisions = maxCollisions;
    this.maxProblems = maxProblems;
    this.maxDepth = maxDepth;
    this.maxNumberLength = maxNumberLength;
    this.maxExponent = maxExponent;
    this.maxStreamBytes = maxStreamBytes;
  }

  /**
   * Returns 500 levels, numbers of 1,000 characters, exponents of 10,000, streams of 256 MiB, 100
   * problems and 256 collisions.
   */
  public static Limits defaults() {
    return DEFAULTS;
  }

  /** Returns how many arrays and objects may be open at once, when decoding and when encoding. */
  @Override
  public int maxDepth() {
    return maxDepth;
  }

  /** Returns how many characters the text of one number may have. */
  @Override
  public int maxNumberLength() {
    return maxNumberLength;
  }

  /**
   * Returns how far from zero the exponent of a {@code BigDecimal} or {@code BigInteger} may be.
   * Without it, the 11 bytes {@code 1e999999999} would stand for a billion digits.
   *
   * <p>An exponent is expanded where it is read as a {@code BigInteger}. The digits that this adds
   * to all the numbers of a document may be 100 times this limit, plus 20 for each byte of input.
   */
  @Override
  public int maxExponent() {
    return maxExponent;
  }

  /** Returns how many bytes one document, line or element read from a stream may have. */
  public int maxStreamBytes() {
    return maxStreamBytes;
  }

  /** Returns how many problems {@code tryDecode} lists before it stops. */
  public int maxProblems() {
    return maxProblems;
  }

  /**
   * Returns with how many others an element of a set, or a key of a map, may be compared because
   * they have its hash code. This is an average over the document, weighted by size, and a document
   * counts as 256 KiB longer than it is. No single one may be compared with more than eight times
   * as many. Strings, numbers and other keys that a {@code HashMap} can sort are not counted.
   */
  public int maxCollisions() {
    return maxCollisions;
  }

  /** Returns these limits with another {@link #maxDepth()}, at least 1. */
  public Limits withMaxDepth(int levels) {
    check("maxDepth", levels, 1, Integer.MAX_VALUE);
    return new Limits(
        levels, maxNumberLength, maxExponent, maxStreamBytes, maxProblems, maxCollisions);
  }

  /** Returns these limits with another {@link #maxNumberLength()}, from 32 to 100,000,000. */
  public Limits withMaxNumberLength(int characters) {
    check("maxNumberLength", characters, MIN_NUMBER_LENGTH, MAX_NUMBER_SIZE);
    return new Limits(
        maxDepth, characters, maxExponent, maxStreamBytes, maxProblems, maxCollisions);
  }

  /** Returns these limits with another {@link #maxExponent()}, from 0 to 100,000,000. */
  public Limits withMaxExponent(int exponent) {
    check("maxExponent", exponent, 0, MAX_NUMBER_SIZE);
    return new Limits(
        maxDepth, maxNumberLength, exponent, maxStreamBytes, maxProblems, maxCollisions);
  }

  /**
   * Returns these limits with another {@link #maxStreamBytes()}, from 1 to the size of an array.
   */
  public Limits withMaxStreamBytes(int bytes) {
    check("maxStreamBytes", bytes, 1, MAX_ARRAY_LENGTH);
    return new Limits(maxDepth, maxNumberLength, maxExponent, bytes, maxProblems, maxCollisions);
  }

  /** Returns these limits with another {@link #maxProblems()}, at least 1. */
  public Limits withMaxProblems(int problems) {
    check("maxProblems", problems, 1, MAX_ARRAY_LENGTH);
    return new Limits(
        maxDepth, maxNumberLength, maxExponent, maxStreamBytes, problems, maxCollisions);
  }

  /** Returns these limits with another {@link #maxCollisions()}, at least 1. */
  public Limits withMaxCollisions(int collisions) {
    check("maxCollisions", collisions, 1, Integer.MAX_VALUE);
    return new Limits(
        maxDepth, maxNumberLength, maxExponent, maxStreamBytes, maxProblems, collisions);
  }

  private static void check(String name, int value, int min, int max) {
    if (value < min || value > max) {
      throw new IllegalArgumentException(
          name + " must be from " + min + " to " + max + ", but is " + value);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Limits that
        && maxDepth == that.maxDepth
        && maxNumberLength == that.maxNumberLength
        && maxExponent == that.maxExponent
        && maxStreamBytes == that.maxStreamBytes
        && maxProblems == that.maxProblems
        && maxCollisions == that.maxCollisions;
  }

  @Override
  public int hashCode() {
    return Objects.hash(
        maxDepth, maxNumberLength, maxExponent, maxStreamBytes, maxProblems, maxCollisions);
  }

  @Override
  public String toString() {
    return "Limits[maxDepth=%d, maxNumberLength=%d, maxExponent=%d, maxStreamBytes=%d, maxProblems=%d, maxCollisions=%d]"
        .formatted(
            maxDepth, maxNumberLength, maxExponent, maxStreamBytes, maxProblems, maxCollisions);
  }
}
