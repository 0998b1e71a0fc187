package dev.bytecodec.flink.evolution;

import dev.bytecodec.Codec;
import dev.bytecodec.avro.state.StoredSchemas;
import dev.bytecodec.flink.evolution.StoredForm.AvroSchema;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** How a type differs from the version that wrote some state, each change in words. */
public final class Changes {
  private final Set<String> unreadable = new LinkedHashSet<>();
  private final Set<String> rewritten = new LinkedHashSet<>();
  private final Set<String> dropped = new LinkedHashSet<>();
  private final Set<String> rehashed = new LinkedHashSet<>();

  private Changes() {}

  /** Compares a stored form with the current one, which is that of the codec. */
  public static <T> Changes between(StoredForm stored, StoredForm current, Codec<T> codec) {
    Changes changes = new Changes();
    if (!stored.format().equals(current.format())) {
      changes.refuse(
          "$",
          ("the format was %s and is %s; let the supplier give the old one, and name a new supplier"
                  + " for the new one")
              .formatted(stored.format(), current.format()));
      return changes;
    }
    if (!stored.root().equals(current.root())
        || !stored.definitions().equals(current.definitions())) {
      new TypeComparison(stored, current, changes).compare(stored.root(), current.root(), "$");
    }
    changes.compareSettings(stored, current);
    if (changes.unreadable.isEmpty()) {
      Function<byte[], T> decoder = stored.decoder(codec);
      for (Sample sample : stored.samples()) {
        if (changes.unreadable.isEmpty()) {
          sample.check(codec, decoder, changes);
        }
      }
    }
    return changes;
  }

  private void compareSettings(StoredForm stored, StoredForm current) {
    if (!stored.layout().equals(current.layout())) {
      rewrite("$", "the format has another layout");
    }
    stored
        .limits()
        .forEach(
            (name, was) -> {
              int is = current.limits().getOrDefault(name, was);
              if (is < was) {
                refuse("$", "the limit " + name + " was lowered from " + was + " to " + is);
              }
            });
    AvroSchema was = stored.avro();
    AvroSchema is = current.avro();
    if (was != null && is != null && !was.equals(is) && keepBytes()) {
      // A header names the schema, so it changes with it.
      boolean headed = was.headerLength() > 0 || is.headerLength() > 0;
      if (headed || !StoredSchemas.keepsBytes(was.schema(), is.schema())) {
        rewrite("$", "the Avro schema or its header has changed");
      }
    }
  }

  /** Returns the changes after which some stored value would fail, or be read as another. */
  public List<String> unreadable() {
    return List.copyOf(unreadable);
  }

  /** Returns the changes after which some stored value has other bytes. */
  public List<String> rewritten() {
    return List.copyOf(rewritten);
  }

  /** Returns those of {@link #rewritten} that leave a part of a stored value behind. */
  public List<String> dropped() {
    return List.copyOf(dropped);
  }

  /** Returns the changes after which some stored value has another hash code. */
  public List<String> rehashed() {
    return List.copyOf(rehashed);
  }

  /** Returns whether all stored values are read, and would be written as they are. */
  public boolean keepBytes() {
    return unreadable.isEmpty() && rewritten.isEmpty();
  }

  void refuse(String path, String change) {
    unreadable.add(path + ": " + change);
  }

  void rewrite(String path, String change) {
    rewritten.add(path + ": " + change);
  }

  void drop(String path, String change) {
    rewrite(path, change);
    dropped.add(path + ": " + change);
  }

  void rehash(String change) {
    if (rehashed.isEmpty()) {
      rehashed.add("$: " + change);
    }
  }
}
