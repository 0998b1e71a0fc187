package dev.bytecodec.bytebuddy.adapter;

import dev.bytecodec.internal.engine.Binding;
import dev.bytecodec.spi.Format;
import dev.bytecodec.spi.ValueKind;
import dev.bytecodec.spi.WireReader;
import dev.bytecodec.spi.WireWriter;
import dev.bytecodec.value.BytesValue;
import dev.bytecodec.value.RawValue;
import dev.bytecodec.value.Text;
import dev.bytecodec.value.Value;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Binds the types of {@code dev.bytecodec.value}, which read and write themselves. */
public final class ValueBindings {
  private ValueBindings() {}

  /**
   * Returns the binding of {@link Text}, {@link RawValue}, or {@link Value} or one of its kinds.
   */
  public static Binding of(Class<?> type, Format format) {
    return type == Text.class
        ? new TextBinding()
        : type == RawValue.class ? new RawBinding(format) : new TreeBinding(type);
  }

  private static final class TextBinding extends Binding {
    @Override
    public Object read(WireReader in) {
      return Text.readFrom(in);
    }

    @Override
    public void write(WireWriter out, @Nullable Object value) {
      out.writeString(Objects.requireNonNull(value).toString());
    }
  }

  private static final class RawBinding extends Binding {
    private final Format format;

    RawBinding(Format format) {
      this.format = format;
    }

    @Override
    public Object read(WireReader in) {
      return RawValue.readFrom(in, format);
    }

    @Override
    public void write(WireWriter out, @Nullable Object value) {
      ((RawValue) Objects.requireNonNull(value)).writeTo(out, format);
    }
  }

  private static final class TreeBinding extends Binding {
    private final Class<?> type;

    TreeBinding(Class<?> type) {
      this.type = type;
    }

    @Override
    public Object read(WireReader in) {
      if (type == Value.class) {
        return Value.readFrom(in);
      }
      if (type == BytesValue.class) {
        return Value.of(in.readBytes());
      }
      long start = in.mark();
      Value value = in.peek() == ValueKind.BYTES ? null : Value.readFrom(in);
      if (value == null || !type.isInstance(value)) {
        in.rewind(start);
        throw in.wrongType("a value of the kind " + type.getSimpleName());
      }
      return value;
    }

    @Override
    public void write(WireWriter out, @Nullable Object value) {
      ((Value) Objects.requireNonNull(value)).writeTo(out);
    }
  }
}
