package dev.bytecodec.tests.adapters;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.spi.Adapter;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.Encoder;
import java.util.function.Consumer;
import java.util.function.Function;

/** A value whose adapter is whatever code a test gives. */
record Script(Object result) {
  static final Script ANY = new Script("");

  static Codec<Script> reading(Function<Decoder, Object> read) {
    return registry(read, Encoder::writeNull).get(Script.class);
  }

  static Codec<Script> writing(Consumer<Encoder> write) {
    return registry(Decoder::readString, write).get(Script.class);
  }

  static CodecRegistry registry(Function<Decoder, Object> read, Consumer<Encoder> write) {
    Adapter<Script> adapter =
        new Adapter<>() {
          @Override
          public Script decode(Decoder in) {
            return new Script(read.apply(in));
          }

          @Override
          public void encode(Encoder out, Script value) {
            write.accept(out);
          }
        };
    return Codecs.builder().adapter(Script.class, adapter).build();
  }
}
