package dev.bytecodec.tck.support;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.bytecodec.Codec;
import dev.bytecodec.tck.Peer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;

/** One of Jackson's formats as a peer. It copies token by token, which keeps repeated keys. */
public class JacksonPeer implements Peer {
  private static final JsonFactory JSON = new JsonFactory();

  private final ObjectMapper mapper;

  public JacksonPeer(ObjectMapper mapper) {
    this.mapper = mapper;
  }

  @Override
  public byte[] write(String json, Codec<?> codec) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonParser in = JSON.createParser(json);
        JsonGenerator out = mapper.createGenerator(bytes)) {
      in.nextToken();
      out.copyCurrentStructure(in);
    }
    return bytes.toByteArray();
  }

  @Override
  public String read(byte[] document, Codec<?> codec) throws IOException {
    return mapper.readTree(document).toString();
  }
}
