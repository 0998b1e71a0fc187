package dev.bytecodec.msgpack;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.bytecodec.Codec;
import dev.bytecodec.tck.Peer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.msgpack.core.MessageBufferPacker;
import org.msgpack.core.MessagePack;
import org.msgpack.core.MessageUnpacker;

/** The library msgpack-core, token by token. */
final class MessagePackPeer implements Peer {
  private static final JsonFactory JSON_FACTORY = new JsonFactory();

  @Override
  public byte[] write(String json, Codec<?> codec) throws IOException {
    try (JsonParser in = JSON_FACTORY.createParser(json)) {
      in.nextToken();
      return pack(in);
    }
  }

  @Override
  public String read(byte[] document, Codec<?> codec) throws IOException {
    try (MessageUnpacker in = MessagePack.newDefaultUnpacker(document)) {
      return in.unpackValue().toJson();
    }
  }

  private static byte[] pack(JsonParser in) throws IOException {
    try (MessageBufferPacker out = MessagePack.newDefaultBufferPacker()) {
      JsonToken token = in.currentToken();
      switch (token) {
        case START_ARRAY, START_OBJECT -> {
          ByteArrayOutputStream items = new ByteArrayOutputStream();
          int count = 0;
          for (; !in.nextToken().isStructEnd(); count++) {
            items.writeBytes(pack(in));
          }
          (token == JsonToken.START_ARRAY
                  ? out.packArrayHeader(count)
                  : out.packMapHeader(count / 2))
              .writePayload(items.toByteArray());
        }
        case VALUE_NUMBER_INT -> out.packBigInteger(in.getBigIntegerValue());
        case VALUE_NUMBER_FLOAT -> out.packDouble(in.getDoubleValue());
        case VALUE_TRUE, VALUE_FALSE -> out.packBoolean(in.getBooleanValue());
        case VALUE_NULL -> out.packNil();
        default -> out.packString(in.getText());
      }
      return out.toByteArray();
    }
  }
}
