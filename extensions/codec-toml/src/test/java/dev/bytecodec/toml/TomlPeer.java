package dev.bytecodec.toml;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import com.fasterxml.jackson.dataformat.toml.TomlWriteFeature;
import dev.bytecodec.Codec;
import dev.bytecodec.tck.support.JacksonPeer;
import java.io.IOException;

/** Jackson, which writes dotted keys and inline tables. */
final class TomlPeer extends JacksonPeer {
  static final ObjectMapper JACKSON =
      TomlMapper.builder().enable(TomlWriteFeature.FAIL_ON_NULL_WRITE).build();

  TomlPeer() {
    super(JACKSON);
  }

  @Override
  public byte[] write(String json, Codec<?> codec) throws IOException {
    // Jackson writes an empty root as an entry without a key.
    return json.equals("{}") ? new byte[0] : super.write(json, codec);
  }
}
