package dev.bytecodec.tests.golden;

import dev.bytecodec.value.Patch;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Arrays, collections, maps with each sort of key, and the ways to hold no value. */
public record Containers(
    Primitives arrays,
    List<List<Integer>> nested,
    List<@Nullable String> holes,
    Set<String> set,
    SortedSet<Long> sorted,
    EnumSet<Scalars.State> states,
    Map<String, Integer> byName,
    Map<Integer, String> byNumber,
    Map<Boolean, Map<String, Long>> byFlag,
    Map<Scalars.State, Double> byState,
    Map<LocalDate, UUID> byDate,
    Map<Structs.Email, Integer> byEmail,
    Optional<String> some,
    Optional<String> none,
    OptionalInt someInt,
    OptionalLong noLong,
    OptionalDouble someDouble,
    Patch<String> kept,
    Patch<String> cleared,
    Patch<String> changed) {

  /** Equal by content. */
  @SuppressWarnings("ArrayRecordComponent") // It has its own equals.
  public record Primitives(
      byte[] bytes,
      boolean[] flags,
      char[] letters,
      short[] shorts,
      int[] ints,
      long[] longs,
      float[] floats,
      double[][] grid,
      String[] words) {
    private Object[] all() {
      return new Object[] {bytes, flags, letters, shorts, ints, longs, floats, grid, words};
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Primitives that && Arrays.deepEquals(all(), that.all());
    }

    @Override
    public int hashCode() {
      return Arrays.deepHashCode(all());
    }
  }

  static Containers sample() {
    return new Containers(
        new Primitives(
            new byte[] {-5, -1, 0, 1},
            new boolean[] {true, false},
            new char[] {'a', '"'},
            new short[] {-1},
            new int[] {1, 2},
            new long[0],
            new float[] {1.5f},
            new double[][] {{1.5, -2}, {}},
            new String[] {"a"}),
        List.of(List.of(1, 2), List.of()),
        Arrays.asList("a", null),
        new LinkedHashSet<>(List.of("b", "a")),
        new TreeSet<>(List.of(2L, 1L)),
        EnumSet.allOf(Scalars.State.class),
        new TreeMap<>(Map.of("a \"b\"", 1, "é", 2)),
        Map.of(-7, "x"),
        Map.of(true, Map.of()),
        Map.of(Scalars.State.OFF, 0.5),
        Map.of(LocalDate.of(2024, 2, 29), new UUID(0, 1)),
        Map.of(Structs.Email.parse("a@example.org"), 1),
        Optional.of("x"),
        Optional.empty(),
        OptionalInt.of(1),
        OptionalLong.empty(),
        OptionalDouble.of(2.5),
        Patch.absent(),
        Patch.ofNull(),
        Patch.of("x"));
  }
}
