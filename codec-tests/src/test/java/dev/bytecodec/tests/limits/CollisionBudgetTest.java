package dev.bytecodec.tests.limits;

import static dev.bytecodec.tests.limits.Budgets.array;
import static dev.bytecodec.tests.limits.Budgets.assertRefused;
import static dev.bytecodec.tests.limits.Budgets.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.Limits;
import dev.bytecodec.Problem;
import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.Flatten;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.annotation.Tuple;
import dev.bytecodec.avro.Avro;
import dev.bytecodec.spi.Format;
import dev.bytecodec.value.Value;
import dev.bytecodec.yaml.Yaml;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The comparisons that colliding hash codes cause in one document are bounded by its size. */
class CollisionBudgetTest {
  private static final String SETTING = "withMaxCollisions";
  private static final int MANY = 10_000;

  /** A low limit keeps the tests quick. */
  private static final Limits LOW = Limits.defaults().withMaxCollisions(8);

  private static final CodecRegistry CODECS = Codecs.builder().limits(LOW).build();
  private static final AtomicLong COMPARISONS = new AtomicLong();
  private static final AtomicLong HASHES = new AtomicLong();

  record Point(int x, int y) {
    @Override
    public boolean equals(Object other) {
      COMPARISONS.incrementAndGet();
      return other instanceof Point that && x == that.x && y == that.y;
    }

    @Override
    public int hashCode() {
      HASHES.incrementAndGet();
      return 31 * x + y;
    }
  }

  @Tuple
  record Cell(int x, int y) {}

  record Holder<C>(C points) {}

  record Sparse(Set<@Nullable Long> points) {}

  record Open(int id, @Flatten Hashtable<String, Integer> rest) {}

  record Tree(int id, Set<Tree> children, List<Point> points) {}

  @Transparent
  record Id(String text) {}

  static final class OwnSet extends HashSet<Point> {
    private static final long serialVersionUID = 1L;
  }

  static final class OwnList extends CopyOnWriteArrayList<Integer> {
    private static final long serialVersionUID = 1L;
  }

  private static String point(int x) {
    return "{\"x\":" + x + ",\"y\":" + -31 * x + "}";
  }

  private static String pair(int x) {
    return "[" + x + "," + -31 * x + "]";
  }

  /** "Aa" and "BB" have one hash code, so all strings of as many such blocks have one too. */
  private static String word(int index) {
    return Integer.toBinaryString(index | 1 << 16).replace("0", "Aa").replace("1", "BB");
  }

  /** The hash code of the time cancels that of the date. */
  private static String dateTime(int index) {
    LocalDate date = LocalDate.ofEpochDay(index);
    return LocalDateTime.of(date, LocalTime.ofNanoOfDay(date.hashCode())).toString();
  }

  @Test
  void theDefaultBoundsTheComparisons() {
    String document = array(40_000, CollisionBudgetTest::point);
    COMPARISONS.set(0);
    assertRefused(Codecs.get(new TypeRef<Set<Point>>() {}), document, SETTING);
    // That was three passes. One pass without a limit takes 800 million.
    assertThat(COMPARISONS.get()).isLessThan(3 * 2_500_000);
  }

  @ParameterizedTest
  @MethodSource(Budgets.FORMATS)
  void everyFormatIsBounded(Format format) {
    CodecRegistry registry = Codecs.builder().format(format).limits(LOW).build();
    Codec<Holder<List<Point>>> lists = registry.get(new TypeRef<>() {});
    Codec<Holder<Set<Point>>> sets = registry.get(new TypeRef<>() {});
    List<Point> colliding = IntStream.range(0, 2_000).mapToObj(x -> new Point(x, -31 * x)).toList();
    assertRefused(sets, lists.encode(new Holder<>(colliding)), SETTING);
    List<Point> few = colliding.subList(0, 80);
    assertThat(sets.decode(lists.encode(new Holder<>(few))).points())
        .containsExactlyElementsOf(few);
  }

  @Test
  void aMillionGridPointsAreReadFromFourBytesEach() {
    CodecRegistry avro = Codecs.builder().format(Avro.format()).build();
    List<Cell> grid =
        IntStream.range(0, 1_000_000).mapToObj(i -> new Cell(i / 1_000, i % 1_000)).toList();
    byte[] document = avro.get(new TypeRef<List<Cell>>() {}).encode(grid);
    assertThat(avro.get(new TypeRef<Set<Cell>>() {}).decode(document).size()).isEqualTo(1_000_000);
  }

  @Test
  void theSettingMovesIt() {
    String document = array(1_000, CollisionBudgetTest::point);
    assertRefused(CODECS.get(OwnSet.class), document, SETTING);
    assertThat(Codecs.get(OwnSet.class).decode(document)).hasSize(1_000);
  }

  @Test
  void aSmallSetIsHashedOnce() {
    HASHES.set(0);
    CODECS.get(OwnSet.class).decode(array(64, CollisionBudgetTest::point));
    assertThat(HASHES).hasValue(64);
  }

  @Test
  void repeatsAreNoCollisions() {
    assertThat(
            CODECS.get(OwnSet.class).decode(array(50_000, i -> "{\"x\":0,\"y\":" + i % 100 + "}")))
        .hasSize(100);
  }

  @Test
  void anyKindOfElementCounts() {
    String pairs = array(MANY, CollisionBudgetTest::pair);
    assertRefused(CODECS.get(new TypeRef<Set<List<Integer>>>() {}), pairs, SETTING);
    assertRefused(CODECS.get(new TypeRef<Set<Optional<Cell>>>() {}), pairs, SETTING);
    assertRefused(CODECS.get(new TypeRef<Set<Value>>() {}), pairs, SETTING);
    assertRefused(CODECS.get(new TypeRef<Set<Object>>() {}), pairs, SETTING);
    assertRefused(
        CODECS.get(new TypeRef<Set<Set<Integer>>>() {}),
        array(MANY, i -> "[" + i + "," + -i + "]"),
        SETTING);
    assertRefused(
        CODECS.get(new TypeRef<Set<Map<String, Integer>>>() {}),
        array(MANY, i -> "{\"" + word(i) + "\":1}"),
        SETTING);
  }

  @Test
  void keysOfMapsCount() {
    String words = object(MANY, CollisionBudgetTest::word);
    assertRefused(CODECS.get(new TypeRef<Map<Id, Integer>>() {}), words, SETTING);
    assertRefused(CODECS.get(new TypeRef<ConcurrentMap<Id, Integer>>() {}), words, SETTING);
    assertRefused(
        CODECS.get(new TypeRef<Map<LocalDateTime, Integer>>() {}),
        object(MANY, CollisionBudgetTest::dateTime),
        SETTING);
  }

  @Test
  void keysThatAHashMapSortsAreNotLimited() {
    assertThat(
            CODECS
                .get(new TypeRef<Map<String, Integer>>() {})
                .decode(object(MANY, CollisionBudgetTest::word)))
        .hasSize(MANY);
    assertThat(
            CODECS
                .get(new TypeRef<Set<UUID>>() {})
                .decode(array(MANY, i -> "\"" + new UUID(i, i) + "\"")))
        .hasSize(MANY);
  }

  @Test
  void nullCannotBeSortedAmongThem() {
    // Like null, a long whose halves are equal has the hash code 0.
    assertRefused(
        CODECS.get(Sparse.class),
        "{\"points\":"
            + array(MANY, i -> i < 100 ? String.valueOf(i * 0x100000001L) : "null")
            + "}",
        SETTING);
  }

  @Test
  void theKeysThatAreKeptToListProblemsCountToo() {
    Codec<TreeMap<LocalDateTime, Integer>> sorted = CODECS.get(new TypeRef<>() {});
    String document = object(MANY, CollisionBudgetTest::dateTime);
    assertThat(sorted.decode(document)).hasSize(MANY);
    assertThat(sorted.tryDecode(document.replaceFirst("\":1", "\":true")).problems())
        .extracting(Problem::kind)
        .containsExactly(Problem.Kind.INVALID_TYPE, Problem.Kind.LIMIT_EXCEEDED);
  }

  @Test
  void aHashtableCountsWhatSharesABucket() {
    Codec<Hashtable<Integer, Integer>> codec = CODECS.get(new TypeRef<>() {});
    // From 4,608 keys on it has 12,287 buckets.
    assertRefused(codec, object(9_000, i -> String.valueOf(i * 12_287)), SETTING);
    assertThat(codec.decode(object(9_000, String::valueOf))).hasSize(9_000);
  }

  @Test
  void aMapOfUnknownKeysCounts() {
    String document = "{\"id\":1," + object(MANY, CollisionBudgetTest::word).substring(1);
    assertRefused(CODECS.get(Open.class), document, SETTING);
  }

  @Test
  void copyOnWriteCollectionsAreFilledAtOnceOrCounted() {
    String numbers = array(50_000, String::valueOf);
    assertThat(CODECS.get(new TypeRef<CopyOnWriteArrayList<Integer>>() {}).decode(numbers))
        .hasSize(50_000);
    assertRefused(CODECS.get(new TypeRef<CopyOnWriteArraySet<Integer>>() {}), numbers, SETTING);
    assertRefused(CODECS.get(OwnList.class), numbers, SETTING);
  }

  @Test
  void manySetsShareOneBudget() {
    Codec<List<Set<Point>>> codec = CODECS.get(new TypeRef<>() {});
    String set = array(85, CollisionBudgetTest::point);
    assertThat(codec.decode(array(2, i -> set))).hasSize(2);
    assertRefused(codec, array(1_000, i -> set), SETTING);
  }

  @Test
  void aliasesCountAtTheirFullSize() {
    String start = "[&a " + array(500, i -> "1000000") + ",";
    Codec<Set<Value>> codec =
        Codecs.builder().format(Yaml.format()).limits(LOW).build().get(new TypeRef<>() {});
    assertRefused(codec, start + array(85, i -> "[*a," + pair(i) + "]").substring(1), SETTING);
  }

  @Test
  void smallSetsOfSmallSetsAreBounded() {
    // Sets of one size that differ in their last element take longest to tell apart.
    String document =
        array(
            30,
            i -> array(30, j -> array(30, k -> point(k < 29 ? k : j < 29 ? 100 + j : 200 + i))));
    COMPARISONS.set(0);
    assertRefused(CODECS.get(new TypeRef<Set<Set<Set<Point>>>>() {}), document, SETTING);
    assertThat(COMPARISONS.get()).isLessThan(3 * 20L * document.length());
  }

  @Test
  void aLargeElementIsNotHashedForEachSmallOneThatCollidesWithIt() {
    String large = "[" + array(5_000, CollisionBudgetTest::point) + "]";
    // A list of 5,000 zero hashes has the hash code 31 to the power of 5,000.
    int hash = IntStream.range(0, 5_000).reduce(1, (power, i) -> 31 * power);
    String small = "[[{\"x\":0,\"y\":" + (hash - 31) + "}]]";
    assertRefused(
        CODECS.get(new TypeRef<Set<Set<List<Point>>>>() {}),
        array(5_000, i -> i == 0 ? large : small),
        SETTING);
  }

  @Test
  void hashingAgainAtEachLevelCounts() {
    String leaf = "{\"id\":0,\"children\":[],\"points\":" + array(5_000, i -> point(1)) + "}";
    String document =
        "{\"id\":0,\"points\":[],\"children\":[".repeat(100) + leaf + "]}".repeat(100);
    assertRefused(CODECS.get(Tree.class), document, SETTING);
    assertThat(Codecs.get(Tree.class).decode(document).children()).hasSize(1);
  }
}
