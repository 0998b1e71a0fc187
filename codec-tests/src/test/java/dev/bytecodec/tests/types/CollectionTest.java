package dev.bytecodec.tests.types;

import static dev.bytecodec.Problem.Kind.INVALID_VALUE;
import static dev.bytecodec.tests.support.Samples.assertEncodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.TypeRef;
import dev.bytecodec.tck.internal.GenericType;
import dev.bytecodec.tck.internal.InputPath;
import java.math.BigDecimal;
import java.time.Month;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.NavigableSet;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each collection type decodes to a mutable one of that type. */
class CollectionTest {
  static final class Tags extends ArrayList<String> {}

  record Bounded(List<? extends BigDecimal> amounts) {}

  @ParameterizedTest
  @ValueSource(
      classes = {
        Iterable.class,
        Collection.class,
        List.class,
        ArrayList.class,
        LinkedList.class,
        CopyOnWriteArrayList.class,
        Set.class,
        LinkedHashSet.class,
        Queue.class,
        Deque.class,
        ArrayDeque.class,
        BlockingQueue.class
      })
  void theOrderOfTheInputIsKept(Class<?> type) {
    assertHolds(type, "[3,1,2]", 3, 1, 2);
  }

  @ParameterizedTest
  @ValueSource(classes = {SortedSet.class, NavigableSet.class, TreeSet.class, HashSet.class})
  void aSetWithAnOrderOfItsOwnUsesIt(Class<?> type) {
    assertHolds(type, "[1,2,3]", 1, 2, 3);
  }

  @Test
  void aPriorityQueueGivesItsLeastFirst() {
    assertThat(Codecs.get(new TypeRef<PriorityQueue<Integer>>() {}).decode("[3,1,2]").peek())
        .isEqualTo(1);
  }

  @Test
  void enumSets() {
    Codec<EnumSet<Month>> codec = Codecs.get(new TypeRef<EnumSet<Month>>() {});
    assertRoundTrip(codec, json("['MAY','JUNE']"), EnumSet.of(Month.MAY, Month.JUNE));
    assertRoundTrip(codec, "[]", EnumSet.noneOf(Month.class));
  }

  @Test
  void aSubclassGivesItsElementTypeThroughItsSupertype() {
    Tags tags = Codecs.get(Tags.class).decode(json("['a']"));
    assertThat(tags).containsExactly("a");
    assertEncodes(Codecs.get(Tags.class), tags, json("['a']"));
  }

  @Test
  void aWildcardStandsForItsBound() {
    assertRoundTrip(
        Codecs.get(Bounded.class), json("{'amounts':[1]}"), new Bounded(List.of(BigDecimal.ONE)));
  }

  @Test
  void anyImplementationIsWritten() {
    Codec<List<Integer>> codec = Codecs.get(new TypeRef<List<Integer>>() {});
    for (List<Integer> list :
        List.of(
            List.of(1, 1),
            Arrays.asList(1, 1),
            Collections.nCopies(2, 1),
            new CopyOnWriteArrayList<>(List.of(0, 1, 1)).subList(1, 3))) {
      assertEncodes(codec, list, "[1,1]");
    }
    assertEncodes(
        Codecs.get(new TypeRef<Iterable<Integer>>() {}),
        () -> IntStream.of(1, 2).iterator(),
        "[1,2]");
  }

  @Test
  void anElementThatTheCollectionRefusesIsAProblem() {
    assertRefused(
        Codecs.get(new TypeRef<Deque<@Nullable String>>() {}),
        json("['a',null]"),
        INVALID_VALUE,
        "$[1]");
  }

  private static void assertHolds(Class<?> type, String written, Integer... elements) {
    Codec<Collection<Integer>> codec = Codecs.get(new GenericType(type, Integer.class));
    for (InputPath path : InputPath.values()) {
      Collection<Integer> decoded = path.decode(codec, "[3,1,2]".getBytes(UTF_8));
      assertThat(decoded).isInstanceOf(type).containsExactly(elements);
      assertEncodes(codec, decoded, written);
    }
    codec.decode("[]").add(1);
    assertThat(codec.decode("[]")).isEmpty();
  }
}
