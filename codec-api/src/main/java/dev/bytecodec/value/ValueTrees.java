package dev.bytecodec.value;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.internal.engine.AnyValue;
import dev.bytecodec.internal.engine.Binding;
import dev.bytecodec.internal.engine.Replay;
import dev.bytecodec.json.Json;
import dev.bytecodec.spi.ValueKind;
import dev.bytecodec.spi.WireReader;
import dev.bytecodec.spi.WireWriter;
import dev.bytecodec.spi.WriteFailure;
import java.util.Arrays;

/** Reads and writes a {@link Value} in any format. */
final class ValueTrees {
  private static final int FIRST_CAPACITY = 8;

  /** Reads a map or a sequence, as a binding that a trial can remember the results of. */
  private static final Binding CONTAINERS =
      new Binding() {
        @Override
        public Object read(WireReader in) {
          return in.peek() == ValueKind.MAP ? readObject(in) : readArray(in);
        }
      };

  private ValueTrees() {}

  static String toJson(Value value) {
    try (WireWriter out = Json.strict().writer(Unbounded.INSTANCE)) {
      writeValue(out, value);
      int size = out.finish();
      return new String(out.buffer(), 0, size, UTF_8);
    } catch (WriteFailure e) {
      return "<" + e.getMessage() + " at " + e.path() + ">";
    }
  }

  static Value readValue(WireReader in) {
    return switch (in.peek()) {
      case MAP, SEQUENCE -> (Value) Replay.readOnce(in, CONTAINERS);
      case STRING -> new StringValue(in.readString());
      case INTEGER, DECIMAL -> new NumberValue(in.readNumber());
      case BOOLEAN -> in.readBoolean() ? BooleanValue.TRUE : BooleanValue.FALSE;
      case BYTES -> new BytesValue(AnyValue.readBytes(in));
      case NULL -> {
        in.tryNull();
        yield NullValue.INSTANCE;
      }
    };
  }

  private static Value readObject(WireReader in) {
    if (!in.beginMap()) {
      return ObjectValue.EMPTY;
    }
    Object[] pairs = new Object[FIRST_CAPACITY];
    int size = 0;
    do {
      if (size == pairs.length) {
        pairs = Arrays.copyOf(pairs, 2 * size);
      }
      pairs[size++] = in.readKey();
      pairs[size++] = readValue(in);
    } while (in.nextEntry());
    return new ObjectValue(size == pairs.length ? pairs : Arrays.copyOf(pairs, size));
  }

  private static Value readArray(WireReader in) {
    if (!in.beginSeq()) {
      return ArrayValue.EMPTY;
    }
    Value[] elements = new Value[2];
    int size = 0;
    do {
      if (size == elements.length) {
        elements = Arrays.copyOf(elements, Math.max(FIRST_CAPACITY, 2 * size));
      }
      elements[size++] = readValue(in);
    } while (in.nextElement());
    return new ArrayValue(size == elements.length ? elements : Arrays.copyOf(elements, size));
  }

  static void writeValue(WireWriter out, Value value) {
    if (value instanceof StringValue string) {
      out.writeString(string.value());
    } else if (value instanceof NumberValue number) {
      out.writeNumber(number.number());
    } else if (value instanceof ObjectValue object) {
      writeObject(out, object);
    } else if (value instanceof ArrayValue array) {
      writeArray(out, array.elements);
    } else if (value instanceof BooleanValue bool) {
      out.writeBoolean(bool.value());
    } else if (value instanceof BytesValue bytes) {
      out.writeBytes(bytes.bytes);
    } else if (value.isNull()) {
      out.writeNull();
    } else {
      throw new WriteFailure("the missing value cannot be written");
    }
  }

  private static void writeObject(WireWriter out, ObjectValue object) {
    out.beginMap(object.pairCount());
    for (int i = 0; i < object.pairCount(); i++) {
      out.writeKey(object.keyAt(i), i);
      try {
        writeValue(out, object.valueAt(i));
      } catch (WriteFailure e) {
        throw e.underKey(object.keyAt(i));
      }
    }
    out.endMap(object.pairCount());
  }

  private static void writeArray(WireWriter out, Value[] elements) {
    out.beginSeq(elements.length);
    for (int i = 0; i < elements.length; i++) {
      out.beginElement(i);
      try {
        writeValue(out, elements[i]);
      } catch (WriteFailure e) {
        throw e.underIndex(i);
      }
    }
    out.endSeq(elements.length);
  }
}
