package dev.bytecodec.examples.manual;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.With;
import dev.bytecodec.spi.Adapter;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.Encoder;
import dev.bytecodec.spi.MapAccess;
import java.util.List;

/** An adapter that takes a key as data. */
final class HandwrittenAdapter {
  @With(SinkAdapter.class)
  record Sink(String name, List<String> topics) {}

  record Body(List<String> topics) {}

  static final class SinkAdapter implements Adapter<Sink> {
    @Override
    public Sink decode(Decoder in) {
      MapAccess map = in.readMap();
      String name = map.nextKey();
      if (name == null) {
        throw in.invalidValue("a sink needs a name");
      }
      return new Sink(name, map.value().read(Body.class).topics());
    }

    @Override
    public void encode(Encoder out, Sink sink) {
      out.writeMap().key(sink.name()).write(Body.class, new Body(sink.topics()));
    }
  }

  public static void main(String[] args) {
    Codec<Sink> codec = Codecs.get(Sink.class);
    Sink sink = codec.decode("{\"sink-1\":{\"topics\":[\"a\"]}}");
    System.out.println(sink + " " + codec.encodeToString(sink));
  }

  private HandwrittenAdapter() {}
}
