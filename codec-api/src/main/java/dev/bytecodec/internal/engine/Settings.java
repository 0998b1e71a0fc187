package dev.bytecodec.internal.engine;

import dev.bytecodec.spi.AdapterFactory;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.ConstraintFactory;
import dev.bytecodec.spi.Dialect;
import dev.bytecodec.spi.Format;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What a registry's generated code depends on.
 *
 * @param format the wire format
 * @param literalFormat the format in which defaults are spelled
 * @param literalBounds the limits for reading those defaults
 * @param nullableByDefault whether every reference may be null
 * @param ignoreCase whether all keys and names match in any case
 * @param lastWins whether every field and map key may be repeated
 * @param coercion what every value accepts beyond its own form, if anything
 * @param adapters what is asked for an adapter before a type is inspected, in order
 * @param constraints what is asked about annotations that are not this library's
 * @param subtypes the variants of types that are not sealed
 * @param mixIns for a class, the one whose annotations it takes
 * @param dialect what is asked to declare a class before it is inspected, if anything
 * @param noticesIgnored whether annotations and properties that have no effect are looked for
 * @param refusesIgnored whether those are faults, and not warnings
 * @param warned the warnings that were logged for each class, which it holds weakly
 */
public record Settings(
    Format format,
    Format literalFormat,
    Bounds literalBounds,
    boolean nullableByDefault,
    boolean ignoreCase,
    boolean lastWins,
    @Nullable Coercion coercion,
    List<AdapterFactory> adapters,
    List<ConstraintFactory> constraints,
    Map<Class<?>, List<Class<?>>> subtypes,
    Map<Class<?>, Class<?>> mixIns,
    @Nullable Dialect dialect,
    boolean noticesIgnored,
    boolean refusesIgnored,
    Map<Class<?>, Set<String>> warned) {
  /** Returns the settings with nothing turned on, for the format in which defaults are spelled. */
  public static Settings defaults(Format format, Bounds bounds) {
    return new Settings(
        format,
        format,
        bounds,
        false,
        false,
        false,
        null,
        List.of(),
        List.of(),
        Map.of(),
        Map.of(),
        null,
        true,
        false,
        new WeakHashMap<>());
  }

  /** Notes a warning about a class, and returns whether the registry has not given it before. */
  public boolean isFirstWarning(Class<?> type, String reason) {
    synchronized (warned) {
      Set<String> given = warned.getOrDefault(type, new HashSet<>());
      warned.put(type, given);
      return given.add(reason);
    }
  }

  /** Returns these settings for the format of defaults. */
  public Settings inLiteralFormat() {
    return new Settings(
        literalFormat,
        literalFormat,
        literalBounds,
        nullableByDefault,
        ignoreCase,
        lastWins,
        coercion,
        adapters,
        constraints,
        subtypes,
        mixIns,
        dialect,
        noticesIgnored,
        refusesIgnored,
        warned);
  }
}
