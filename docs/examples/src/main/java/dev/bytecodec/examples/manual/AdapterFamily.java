package dev.bytecodec.examples.manual;

import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.TypeRef;
import dev.bytecodec.spi.Adapter;
import dev.bytecodec.spi.AdapterFactory;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.Encoder;
import dev.bytecodec.spi.TypeToken;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;

/** One adapter for every use of a generic class. */
final class AdapterFamily {
  record ReferenceAdapter<T>(TypeToken<T> content) implements Adapter<AtomicReference<T>> {
    @Override
    public AtomicReference<T> decode(Decoder in) {
      return new AtomicReference<>(in.read(content));
    }

    @Override
    public void encode(Encoder out, AtomicReference<T> value) {
      out.write(content, Objects.requireNonNull(value.get()));
    }
  }

  public static void main(String[] args) {
    AdapterFactory references =
        type ->
            type.rawType() == AtomicReference.class
                ? new ReferenceAdapter<>(type.arguments().get(0))
                : null;
    CodecRegistry registry = Codecs.builder().adapters(references).build();
    System.out.println(registry.get(new TypeRef<AtomicReference<List<Long>>>() {}).decode("[1,2]"));
  }

  private AdapterFamily() {}
}
