package dev.bytecodec.bytebuddy.runtime;

import dev.bytecodec.DefinitionException;
import dev.bytecodec.spi.TextForm;
import dev.bytecodec.spi.WriteFailure;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Builds the failures of generated encoders, and adds one step to the path of whatever went wrong
 * below.
 */
public final class WriteFaults {
  private WriteFaults() {}

  /** Returns the failure, as lying in an element. */
  public static WriteFailure inElement(Exception cause, int index) {
    return of(cause).underIndex(index);
  }

  /**
   * Returns the failure, as lying in the slot with this index, or where it was if the index is
   * negative.
   */
  public static WriteFailure inSlot(Exception cause, SlotKeys keys, int slot) {
    if (slot < 0) {
      return of(cause);
    }
    String name = keys.names().get(slot);
    return keys.positional()
        ? of(cause).underIndex(keys.known().indexOf(name))
        : of(cause).underKey(name);
  }

  /** Returns the failure, as lying under a key, unless there is none. */
  public static WriteFailure inEntry(Exception cause, @Nullable Object key) {
    return key == null ? of(cause) : of(cause).underKey(key.toString());
  }

  /** Returns the wire name of a constant, from the names of all by ordinal. */
  @SuppressWarnings("EnumOrdinal") // The names were listed by ordinal from the same class.
  public static String nameOf(Enum<?> constant, List<String> names) {
    return names.get(constant.ordinal());
  }

  /**
   * Returns a key as it is written. For a key that cannot be printed, it returns {@code
   * toString()}, since the failure to write it needs a path.
   */
  public static <T> String textOf(TextForm<T> form, T key) {
    try {
      return form.print(key);
    } catch (RuntimeException unprintable) {
      return key.toString();
    }
  }

  /** Returns the failure for a null key. */
  public static WriteFailure nullKey() {
    return new WriteFailure("a map's key is null");
  }

  /** Adds a key to those that were written of one map, and fails if it is among them. */
  public static void requireNew(String wireKey, Set<Object> written) {
    if (!written.add(wireKey)) {
      throw new WriteFailure("two keys of the map are written as this one");
    }
  }

  /** Fails if a key of a flattened map would be read back as a field. */
  public static void requireFree(String key, SlotKeys keys) {
    if (keys.spellings().contains(key) || keys.keys().foldsTo(key)) {
      throw new WriteFailure("a key of the flattened map is also the name of a field or variant");
    }
  }

  /** Returns the failure for a value whose class is none of its type's variants. */
  public static WriteFailure noVariant(Object value, String type) {
    return new WriteFailure(
        value.getClass().getName()
            + " is not a variant of "
            + type
            + "; register it with subtypes()");
  }

  /**
   * Returns the failure that an exception stands for. A {@code DefinitionException} is thrown on
   * instead, since the type is at fault and not the value.
   */
  public static WriteFailure of(Exception cause) {
    if (cause instanceof DefinitionException definition) {
      throw definition;
    }
    return WriteFailure.of(cause);
  }

  /** Returns the failure for a flattened field that is null, and so has no key to blame. */
  public static WriteFailure nullGroup(String field) {
    return new WriteFailure(
        "the flattened field " + field + " is null; " + WriteFailure.nullNotAllowed().getMessage());
  }
}
