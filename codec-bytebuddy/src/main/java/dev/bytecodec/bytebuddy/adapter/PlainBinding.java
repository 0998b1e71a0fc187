package dev.bytecodec.bytebuddy.adapter;

import dev.bytecodec.DefinitionException;
import dev.bytecodec.bytebuddy.runtime.FailureCollector;
import dev.bytecodec.bytebuddy.runtime.ReadFaults;
import dev.bytecodec.bytebuddy.runtime.WriteFaults;
import dev.bytecodec.internal.engine.AnyValue;
import dev.bytecodec.internal.engine.Binding;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.engine.Replay;
import dev.bytecodec.internal.engine.Types;
import dev.bytecodec.internal.number.FloatPrinter;
import dev.bytecodec.spi.ValueKind;
import dev.bytecodec.spi.WireReader;
import dev.bytecodec.spi.WireWriter;
import dev.bytecodec.spi.WriteFailure;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Binds {@code Object} to plain Java data: maps, lists, strings, booleans, numbers and null.
 *
 * <p>An integer is the first of {@code Integer}, {@code Long} and {@code BigInteger} that holds it.
 * Any other number is a {@code Double} if that prints as the same value, and else a {@code
 * BigDecimal}. Whatever is not plain data is written by the codec of its class.
 */
public final class PlainBinding extends Binding {
  private final BindingLookup bindings;
  private final boolean lastWins;
  private final boolean anyKeys;

  /** Reads a map or a sequence, as a binding that a trial can remember the results of. */
  private final Binding containers =
      new Binding() {
        @Override
        public Object read(WireReader in) {
          return in.peek() == ValueKind.MAP ? readMap(in) : readList(in);
        }
      };

  /**
   * Returns the binding for one registry.
   *
   * @param anyKeys whether it writes a map whose keys are of one class other than {@code String}
   */
  public static Binding of(BindingLookup bindings, boolean lastWins, boolean anyKeys) {
    return new PlainBinding(bindings, lastWins, anyKeys);
  }

  private PlainBinding(BindingLookup bindings, boolean lastWins, boolean anyKeys) {
    this.anyKeys = anyKeys;
    this.bindings = bindings;
    this.lastWins = lastWins;
  }

  @Override
  public Object read(WireReader in) {
    int failures = FailureCollector.count(in);
    if (in.peek() == ValueKind.NULL) {
      throw in.wrongType("a value");
    }
    Object value = Objects.requireNonNull(readValue(in));
    FailureCollector.requireNoneSince(in, failures);
    return value;
  }

  private @Nullable Object readValue(WireReader in) {
    return switch (in.peek()) {
      case MAP, SEQUENCE -> Replay.readOnce(in, containers);
      case STRING -> in.readString();
      case INTEGER, DECIMAL -> narrow(in.readNumber());
      case BOOLEAN -> in.readBoolean();
      case BYTES -> AnyValue.readBytes(in);
      case NULL -> {
        in.tryNull();
        yield null;
      }
    };
  }

  private Object readMap(WireReader in) {
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    for (boolean more = in.beginMap(); more; more = in.nextEntry()) {
      long mark = in.mark();
      String key = in.readKey();
      if (!lastWins && map.containsKey(key)) {
        FailureCollector.report(ReadFaults.repeatedKey(in, mark), in);
      }
      map.put(key, readValue(in));
    }
    return map;
  }

  private Object readList(WireReader in) {
    List<@Nullable Object> list = new ArrayList<>();
    for (boolean more = in.beginSeq(); more; more = in.nextElement()) {
      list.add(readValue(in));
    }
    return list;
  }

  private static Object narrow(Number number) {
    if (number instanceof Long whole && whole == whole.intValue()) {
      return whole.intValue();
    }
    if (number instanceof BigDecimal exact) {
      double nearest = exact.doubleValue();
      if (Double.isFinite(nearest)
          && new BigDecimal(FloatPrinter.toString(nearest)).compareTo(exact) == 0) {
        return nearest;
      }
    }
    return number;
  }

  @Override
  public void write(WireWriter out, @Nullable Object value) {
    if (value == null) {
      out.writeNull();
    } else if (value instanceof Map<?, ?> map) {
      writeMap(out, map);
    } else if (value instanceof Collection<?> collection) {
      writeSequence(out, collection);
    } else if (value instanceof Object[] array) {
      writeSequence(out, Arrays.asList(array));
    } else if (value instanceof Optional<?> optional) {
      write(out, optional.orElse(null));
    } else if (value.getClass() == Object.class) {
      throw new WriteFailure("a bare Object has nothing to write");
    } else {
      ofClass(value).write(out, value);
    }
  }

  /**
   * Returns the encoder of a value's class. If there is none, that is a failure of this value, and
   * not a fault of the declared type.
   */
  private Binding ofClass(Object value) {
    try {
      return bindings.encoder(value instanceof ZoneId ? ZoneId.class : value.getClass());
    } catch (DefinitionException e) {
      throw WriteFailure.of(e);
    }
  }

  /** Returns the class of all keys, or that of strings if they have no one class. */
  private static Class<?> keyClass(Map<?, ?> map) {
    Class<?> found = null;
    for (Object key : map.keySet()) {
      if (key == null || key instanceof String) {
        return String.class;
      }
      Class<?> own =
          key instanceof Enum<?> constant ? constant.getDeclaringClass() : key.getClass();
      if (found != null && found != own) {
        return String.class;
      }
      found = own;
    }
    return found == null ? String.class : found;
  }

  private void writeMap(WireWriter out, Map<?, ?> map) {
    Class<?> keys = anyKeys ? keyClass(map) : String.class;
    if (keys != String.class) {
      ofType(JavaType.of(Map.class, List.of(Types.of(keys), Types.of(Object.class))))
          .write(out, map);
      return;
    }
    out.beginMap(map.size());
    int count = 0;
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      if (!(entry.getKey() instanceof String key)) {
        throw new WriteFailure(
            "a map that is held as an Object needs String keys; declare its type to use others");
      }
      out.writeKey(key, count++);
      try {
        write(out, entry.getValue());
      } catch (RuntimeException e) {
        throw WriteFaults.inEntry(e, key);
      }
    }
    out.endMap(count);
  }

  private Binding ofType(JavaType type) {
    try {
      return bindings.encoder(type);
    } catch (DefinitionException e) {
      throw WriteFailure.of(e);
    }
  }

  private void writeSequence(WireWriter out, Collection<?> elements) {
    out.beginSeq(elements.size());
    int count = 0;
    for (Object element : elements) {
      out.beginElement(count);
      try {
        write(out, element);
      } catch (RuntimeException e) {
        throw WriteFaults.inElement(e, count);
      }
      count++;
    }
    out.endSeq(count);
  }
}
