package dev.bytecodec.bytebuddy.custom;

import dev.bytecodec.bytebuddy.runtime.ReadFaults;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.MapAccess;
import dev.bytecodec.spi.WireReader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The entries of a map, for an adapter. */
final class CheckedMap implements MapAccess, CheckedDecoder.Opened {
  private final CheckedDecoder owner;
  private final WireReader in;
  private final boolean hasEntries;
  private boolean ended;
  private long keyMark;
  private long endMark;
  private @Nullable CheckedDecoder value;

  CheckedMap(CheckedDecoder owner, boolean hasEntries) {
    this.owner = owner;
    this.in = owner.in;
    this.hasEntries = hasEntries;
  }

  @Override
  public @Nullable String nextKey() {
    owner.requireCurrent();
    if (ended) {
      throw new IllegalStateException("the adapter asked for a key past the end of a map");
    }
    if (value != null) {
      value.finish();
    }
    if (!(value == null ? hasEntries : in.nextEntry())) {
      ended = true;
      endMark = in.endMark();
      value = null;
      return null;
    }
    keyMark = in.mark();
    String key = in.readKey();
    value = owner.inner();
    return key;
  }

  @Override
  public Decoder value() {
    if (value == null) {
      throw new IllegalStateException(
          "the adapter asked for a value " + (ended ? "past the end of a map" : "before its key"));
    }
    return value;
  }

  @Override
  public void finish() {
    if (!ended && nextKey() != null) {
      throw ReadFaults.unknownField(in, keyMark, List.of());
    }
  }

  @Override
  public RuntimeException missingField(String name) {
    return ReadFaults.missing(ended ? endMark : owner.start, name);
  }

  @Override
  public RuntimeException unknownField(String... expected) {
    value();
    return ReadFaults.unknownField(in, keyMark, List.of(expected));
  }

  @Override
  public RuntimeException duplicateField() {
    value();
    return ReadFaults.repeatedField(in, keyMark);
  }
}
