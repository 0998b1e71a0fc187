package dev.bytecodec.jackson;

import static dev.bytecodec.jackson.Peer.json;
import static dev.bytecodec.jackson.Peer.readsAlike;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.bytecodec.EncodeException;
import java.lang.reflect.Type;
import java.time.DayOfWeek;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** An instance of a subclass keeps its properties, and a raw class has its bounds. */
@SuppressWarnings("unused") // Members are used by reflection.
class SubclassTest {
  static class Animal {
    public int legs = 4;
  }

  static class Dog extends Animal {
    public boolean barks = true;
  }

  static class Pup extends Animal {}

  static class Odd extends Animal {
    public Thread thread;
  }

  static class Box<T extends Animal> {
    public T content;
  }

  static class Crate<T extends Animal, L> extends Box<T> {
    public L label;
  }

  record Zoo(Animal one, List<Animal> all, Optional<Animal> maybe, Box<Animal> box, Object any) {}

  record Flat(@JsonUnwrapped Animal animal) {}

  record Trimmed(@JsonIgnoreProperties("legs") Animal animal) {}

  private static void writtenAlike(Object value) {
    for (Peer peer : Peer.values()) {
      Type type = value.getClass();
      assertThat(peer.registry.get(type).encodeToString(value))
          .isEqualTo(peer.jacksonWrites(value));
    }
  }

  @Test
  void isWrittenAsItsOwnClass() {
    Crate<Animal, String> crate = new Crate<>();
    crate.content = new Dog();
    crate.label = "x";
    Animal anonymous = new Animal() {};
    writtenAlike(
        new Zoo(
            new Dog(),
            List.of(new Animal(), new Dog(), anonymous),
            Optional.of(new Dog()),
            crate,
            crate));
    writtenAlike(new Trimmed(new Dog()));
    writtenAlike(new Flat(new Pup()));
    assertThat(Peer.V2.registry.get(Animal.class).encodeToString(new Dog()))
        .isEqualTo(json("{'legs':4,'barks':true}"));
    readsAlike(Crate.class, "{'content':{'legs':2},'label':[1]}");
  }

  record Held(Object any) {}

  @Test
  void anObjectHoldsMapsWithOtherKeys() {
    writtenAlike(new Held(Map.of(1, Map.of(DayOfWeek.MONDAY, Currency.getInstance("EUR")))));
  }

  @Test
  void failsWhereItWouldLoseAProperty() {
    assertThatThrownBy(() -> Peer.V2.registry.get(Flat.class).encode(new Flat(new Dog())))
        .isInstanceOf(EncodeException.class)
        .hasMessageContaining("Dog has other fields than Animal");
    assertThatThrownBy(() -> Peer.V2.registry.get(Trimmed.class).encode(new Trimmed(new Odd())))
        .isInstanceOf(EncodeException.class)
        .hasMessageContainingAll("$.animal", "Odd.thread");
  }
}
