package dev.bytecodec.bytebuddy.adapter;

import dev.bytecodec.bytebuddy.runtime.FailureCollector;
import dev.bytecodec.bytebuddy.runtime.ReadFaults;
import dev.bytecodec.bytebuddy.runtime.WriteFaults;
import dev.bytecodec.bytebuddy.shape.Conversion;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.internal.engine.Binding;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.engine.Types;
import dev.bytecodec.spi.Adapter;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.TextForm;
import dev.bytecodec.spi.TypeToken;
import dev.bytecodec.spi.WireReader;
import dev.bytecodec.spi.WireWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs a user's adapter, and sees to it that exactly one value is read or written. */
public final class AdapterBinding extends Binding {
  private final Adapter<Object> adapter;
  private final BindingLookup bindings;

  /** Makes the binding of an adapter of the type that it will be used for. */
  @SuppressWarnings("unchecked") // It is given only values of that type.
  public AdapterBinding(Adapter<?> adapter, BindingLookup bindings) {
    this.adapter = (Adapter<Object>) adapter;
    this.bindings = bindings;
  }

  @Override
  public Object read(WireReader in) {
    long start = in.mark();
    int failuresBefore = FailureCollector.count(in);
    AdapterCall<WireReader> call = new AdapterCall<>(in, bindings);
    CheckedDecoder decoder = new CheckedDecoder(call);
    try {
      Object value = adapter.decode(decoder);
      decoder.finish();
      if (value == null) {
        throw new IllegalStateException(adapter.getClass().getName() + " returned null");
      }
      return value;
    } catch (Exception e) {
      ReadFailure failure = decoder.withSoundHint(ReadFaults.refused(e, start));
      throw FailureCollector.complete(failure, in, start, failuresBefore);
    } finally {
      call.end();
    }
  }

  @Override
  public void write(WireWriter out, @Nullable Object value) {
    AdapterCall<WireWriter> call = new AdapterCall<>(out, bindings);
    CheckedEncoder encoder = new CheckedEncoder(call);
    try {
      adapter.encode(encoder, Objects.requireNonNull(value));
      encoder.finish();
    } catch (Exception e) {
      throw encoder.place(WriteFaults.of(e));
    } finally {
      call.end();
    }
  }

  /** Returns the type whose wire form the adapter says that it has, if any. */
  public @Nullable JavaType wireType() {
    TypeToken<?> token = adapter.wireType();
    return token == null ? null : Types.of(token);
  }

  /** Returns the adapter as one of map keys, given its wire type and the shape of that as a key. */
  public Conversion forKeys(JavaType wireType, Shape wire) {
    TextForm<?> form = wire.unchecked() instanceof Shape.Text text ? text.form() : null;
    return new KeyAdapter(
        adapter, new WireKeys(wireType, form, wire.unchecked() instanceof Shape.AdaptedKey));
  }
}
