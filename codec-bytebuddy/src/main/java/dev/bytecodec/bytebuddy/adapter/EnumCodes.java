package dev.bytecodec.bytebuddy.adapter;

import dev.bytecodec.bytebuddy.runtime.ReadFaults;
import dev.bytecodec.bytebuddy.shape.Conversion;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.spi.TextForm;
import dev.bytecodec.spi.WireReader;
import dev.bytecodec.spi.WireWriter;
import dev.bytecodec.spi.WriteFailure;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Converts between the constants of an enum and their codes. Each constant is asked for its code
 * once, so the creator runs only for a code that none of them has.
 */
@SuppressWarnings("EnumOrdinal") // The tables are filled by ordinal from the same class.
public final class EnumCodes implements Conversion {
  private final Shape.Enumeration names;
  private final @Nullable Method creator;
  private final @Nullable Member inverse;

  /**
   * The code of each constant, by ordinal. It is null for a constant that has none, and so cannot
   * be written.
   */
  private final List<@Nullable Object> codes = new ArrayList<>();

  /** The codes that are read as the constant that they came from. */
  private final Map<Object, Object> constants = new HashMap<>();

  /**
   * Makes the conversion, from members that were opened.
   *
   * @param creator the static method that takes a code, or null to look codes up
   * @param inverse the method or field that gives a constant's code, or null if names are written
   */
  public EnumCodes(Shape.Enumeration names, @Nullable Method creator, @Nullable Member inverse) {
    this.names = names;
    this.creator = creator;
    this.inverse = inverse;
    for (Object constant : names.constants()) {
      Object code = null;
      try {
        code = inverse == null ? null : codeOf(constant);
        if (code != null && (creator == null || create(creator, code) == constant)) {
          constants.putIfAbsent(code, constant);
        }
      } catch (Exception e) {
        // It fails again, with its place, if this constant or code is ever met.
      }
      codes.add(code);
    }
  }

  /** Returns whether each constant has a code that is read as it. */
  public boolean isOneToOne() {
    return constants.size() == codes.size();
  }

  /**
   * Returns whether the creator gives each constant for its name, as one that parses names does.
   */
  public boolean creatorTakesNames() {
    try {
      for (int i = 0; i < codes.size(); i++) {
        if (creator == null || create(creator, names.names().get(i)) != names.constants().get(i)) {
          return false;
        }
      }
      return true;
    } catch (Exception refused) {
      return false;
    }
  }

  /** Returns the codes that are known to stand for a constant, as text, with its ordinal. */
  public Map<String, Integer> ordinals() {
    Map<String, Integer> ordinals = new HashMap<>();
    for (Map.Entry<Object, Object> known : constants.entrySet()) {
      ordinals.put(known.getKey().toString(), ((Enum<?>) known.getValue()).ordinal());
    }
    return ordinals;
  }

  @Override
  public Object fromWire(Object code, WireReader in, long mark) {
    Object known = constants.get(code);
    if (known != null) {
      return known;
    }
    if (creator == null) {
      List<String> expected = new ArrayList<>();
      for (Object each : codes) {
        expected.add(String.valueOf(each));
      }
      return otherOr(
          ReadFaults.noSuchName(code.toString(), mark, expected).summary("unknown code"));
    }
    try {
      return create(creator, code);
    } catch (Exception e) {
      return otherOr(ReadFaults.refused(e, mark));
    }
  }

  private Object otherOr(RuntimeException failure) {
    if (names.other() < 0) {
      throw failure;
    }
    return names.constants().get(names.other());
  }

  @Override
  public Object toWire(Object constant, WireWriter out) {
    Object code = codes.get(((Enum<?>) constant).ordinal());
    try {
      return code != null ? code : codeOf(constant);
    } catch (Exception e) {
      throw WriteFailure.of(e);
    }
  }

  /**
   * Returns the conversion for map keys, which are read as text, since each may be a name or a
   * code.
   *
   * @param form how a code is spelled, or null if it is a string
   */
  public Conversion forKeys(@Nullable TextForm<?> form) {
    return new AsKeys(form);
  }

  /** The conversion of map keys. */
  public final class AsKeys implements Conversion {
    private final @Nullable TextForm<?> form;

    private AsKeys(@Nullable TextForm<?> form) {
      this.form = form;
    }

    /** Returns the names of the constants. */
    public Shape.Enumeration names() {
      return names;
    }

    /** Returns false if codes are only read, and names are written. */
    public boolean writesCodes() {
      return inverse != null;
    }

    @Override
    public Object fromWire(Object key, WireReader in, long mark) {
      Object named = named((String) key);
      if (named != null) {
        return named;
      }
      Object code;
      try {
        code = form == null ? key : form.parse((String) key);
      } catch (RuntimeException e) {
        return otherOr(ReadFaults.refused(e, mark));
      }
      return EnumCodes.this.fromWire(code, in, mark);
    }

    @Override
    public Object toWire(Object constant, WireWriter out) {
      if (!writesCodes()) {
        return names.names().get(((Enum<?>) constant).ordinal());
      }
      Object code = EnumCodes.this.toWire(constant, out);
      return form == null ? code : print(form, code);
    }
  }

  private static <T> String print(TextForm<T> form, Object code) {
    return form.print(form.type().cast(code));
  }

  private @Nullable Object named(String key) {
    Integer ordinal = names.ordinals().get(key);
    if (ordinal == null && names.ignoresCase() && !constants.containsKey(key)) {
      for (Map.Entry<String, Integer> name : names.ordinals().entrySet()) {
        if (name.getKey().toLowerCase(Locale.ROOT).equals(key.toLowerCase(Locale.ROOT))) {
          if (ordinal != null && !ordinal.equals(name.getValue())) {
            return null;
          }
          ordinal = name.getValue();
        }
      }
    }
    return ordinal == null ? null : names.constants().get(ordinal);
  }

  private Object codeOf(Object constant) throws Exception {
    Member member = Objects.requireNonNull(inverse);
    return ReadFaults.returned(
        member instanceof Field field ? field.get(constant) : call((Method) member, constant),
        member.getDeclaringClass().getSimpleName() + "." + member.getName());
  }

  private static Object create(Method creator, Object code) throws Exception {
    return ReadFaults.returned(
        call(creator, null, code),
        creator.getDeclaringClass().getSimpleName() + "." + creator.getName());
  }

  /** Calls a method, and throws what it throws without reflection's wrapper. */
  private static @Nullable Object call(Method method, @Nullable Object target, Object... arguments)
      throws Exception {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof Exception thrown ? thrown : e;
    }
  }
}
