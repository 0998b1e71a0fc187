package dev.bytecodec.bytebuddy.adapter;

import dev.bytecodec.bytebuddy.runtime.ReadFaults;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.MapAccess;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The entries of a map, for an adapter. */
final class CheckedMap extends CheckedDecoder.Opened implements MapAccess {
  private final boolean hasEntries;
  private boolean started;
  private boolean ended;
  private long keyMark;
  private long endMark;

  CheckedMap(CheckedDecoder owner, boolean hasEntries) {
    super(owner);
    this.hasEntries = hasEntries;
  }

  @Override
  public @Nullable String nextKey() {
    if (ended) {
      throw new IllegalStateException("the adapter asked for a key past the end of a map");
    }
    beginStep();
    ended = !(started ? in().nextEntry() : hasEntries);
    started = true;
    String key = null;
    if (ended) {
      endMark = in().endMark();
    } else {
      keyMark = in().mark();
      key = in().readKey();
      current = owner.inner();
    }
    endStep();
    return key;
  }

  @Override
  public Decoder value() {
    if (current == null) {
      throw new IllegalStateException(
          "the adapter asked for a value " + (ended ? "past the end of a map" : "before its key"));
    }
    return current;
  }

  @Override
  void finish() {
    if (!ended && nextKey() != null) {
      throw unknownField();
    }
  }

  @Override
  public RuntimeException missingField(String name) {
    return fail(ReadFaults.missing(ended ? endMark : owner.start, name));
  }

  @Override
  public RuntimeException unknownField(String... expected) {
    value();
    return fail(ReadFaults.unknownField(in(), keyMark, List.of(expected)));
  }

  @Override
  public RuntimeException duplicateField() {
    value();
    return fail(ReadFaults.repeatedField(in(), keyMark));
  }
}
