package dev.bytecodec.tests.errors;

import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.json;
import static dev.bytecodec.tests.support.Samples.reasonsAgainst;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bytecodec.Codecs;
import dev.bytecodec.DefinitionException;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.tck.internal.GenericType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** A type that cannot be bound gets one exception with all that is wrong. */
class DefinitionTest {
  record Order(Thread owner, List<Item> items, Map<Item, String> notes) {}

  record Item(int id, @Rename("id") int code, @Default("many") int count, Sound sound) {}

  record Sound(int x) {}

  record Box<T>(T value) {}

  record Growing<T>(@Nullable Growing<List<T>> next) {}

  record Twice(Optional<Optional<String>> value) {}

  record Unsorted(SortedSet<Sound> sounds) {}

  static final class OfItself extends ArrayList<OfItself> {}

  interface Contract {}

  @SuppressWarnings("ClassCanBeStatic") // Being an inner class is its fault.
  class Inner {
    public int x;
  }

  static class NoWayIn {
    public int x;

    NoWayIn(int x) {
      this.x = x;
    }
  }

  static class Opaque {
    int x;
  }

  static class ReadOnly {
    public final int x = 1;
  }

  static class Stateful extends Random {
    public int x;
  }

  @Test
  void everyFaultIsListedWithTheFieldsThatLeadToIt() {
    DefinitionException failure =
        assertThrows(DefinitionException.class, () -> Codecs.get(Order.class));
    assertThat(failure.reasons())
        .satisfiesExactlyInAnyOrder(
            reason ->
                assertThat(reason)
                    .startsWith("Order.owner: java.lang.Thread is not a supported JDK type"),
            reason -> assertThat(reason).startsWith("Order.notes: Item cannot be a map key"),
            reason ->
                assertThat(reason)
                    .isEqualTo("Order.items -> Item.code: the name \"id\" is taken by id"),
            reason ->
                assertThat(reason)
                    .startsWith("Order.items -> Item.count: @Default(\"many\") does not fit"));
    assertThat(failure)
        .hasMessage("Cannot bind Order:\n  - " + String.join("\n  - ", failure.reasons()));
  }

  @Test
  void aFailureLeavesNothingHalfBuilt() {
    List<String> reasons = reasonsAgainst(Order.class);
    assertThat(reasonsAgainst(Order.class)).isEqualTo(reasons);
    assertThat(reasonsAgainst(Item.class)).hasSize(2);
    assertRoundTrip(Codecs.get(Sound.class), json("{'x':1}"), new Sound(1));
  }

  @Test
  void typesThatDoNotSayWhatToDecode() {
    assertReason(Box.class, "Box.value: the type variable T has no argument");
    assertReason(Contract.class, "Contract is an interface");
    assertReason(Twice.class, "has two empty values");
    assertReason(Unsorted.class, "Sound is not Comparable");
    assertReason(void.class, "void is not a supported JDK type");
  }

  @Test
  void typesWithoutEnd() {
    assertReason(new GenericType(Growing.class, String.class), "ever larger type arguments");
    assertReason(OfItself.class, "a collection or map of itself");
  }

  @Test
  void classesThatCannotBeBuiltOrWouldLoseState() {
    assertReason(Inner.class, "is an inner class");
    assertReason(NoWayIn.class, "no constructor without parameters");
    assertReason(Opaque.class, "only private state");
    assertReason(ReadOnly.class, "ReadOnly.x: it cannot be set");
    assertReason(Stateful.class, "extends java.util.Random, whose state would be lost");
  }

  private static void assertReason(Type type, String words) {
    assertThat(reasonsAgainst(type)).singleElement().asString().contains(words);
  }
}
