package dev.bytecodec.examples.manual;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.Flatten;
import dev.bytecodec.value.Value;
import java.util.Map;
import java.util.Optional;

/** A group of fields and a catch-all map in one object. */
final class Flattening {
  record Geo(double lat, double lon) {}

  record Place(int id, @Flatten Optional<Geo> geo, @Flatten Map<String, Value> rest) {}

  public static void main(String[] args) {
    Codec<Place> codec = Codecs.get(Place.class);
    System.out.println(codec.decode("{\"lat\":3,\"open\":true,\"id\":1,\"lon\":4}"));
    System.out.println(codec.decode("{\"id\":2}"));
  }

  private Flattening() {}
}
