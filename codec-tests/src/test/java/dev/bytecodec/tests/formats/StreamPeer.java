package dev.bytecodec.tests.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import com.fasterxml.jackson.dataformat.toml.TomlWriteFeature;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.bytecodec.Codec;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.msgpack.core.MessageBufferPacker;
import org.msgpack.core.MessagePack;
import org.msgpack.core.MessageUnpacker;

/** The peers that go token by token, and need no type. */
enum StreamPeer implements Peer {
  JSON {
    @Override
    public byte[] write(String json, Codec<?> codec) {
      return json.getBytes(UTF_8);
    }

    @Override
    public String read(byte[] document, Codec<?> codec) {
      return new String(document, UTF_8);
    }
  },
  /** Jackson, which writes indefinite lengths. */
  CBOR {
    @Override
    public byte[] write(String json, Codec<?> codec) throws IOException {
      return copy(json, CBOR_MAPPER);
    }

    @Override
    public String read(byte[] document, Codec<?> codec) throws IOException {
      return CBOR_MAPPER.readTree(document).toString();
    }
  },
  YAML {
    @Override
    public byte[] write(String json, Codec<?> codec) throws IOException {
      return copy(json, YAML_MAPPER);
    }

    @Override
    public String read(byte[] document, Codec<?> codec) throws IOException {
      return YAML_MAPPER.readTree(document).toString();
    }
  },
  /** Jackson, which writes dotted keys and inline tables. */
  TOML {
    @Override
    public byte[] write(String json, Codec<?> codec) throws IOException {
      // Jackson writes an empty root as an entry without a key.
      return json.equals("{}") ? new byte[0] : copy(json, TOML_MAPPER);
    }

    @Override
    public String read(byte[] document, Codec<?> codec) throws IOException {
      return TOML_MAPPER.readTree(document).toString();
    }
  },
  MESSAGE_PACK {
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
  };

  static final ObjectMapper CBOR_MAPPER = new CBORMapper();
  static final ObjectMapper YAML_MAPPER = new YAMLMapper();
  static final ObjectMapper TOML_MAPPER =
      TomlMapper.builder().enable(TomlWriteFeature.FAIL_ON_NULL_WRITE).build();
  private static final JsonFactory JSON_FACTORY = new JsonFactory();

  private static byte[] copy(String json, ObjectMapper mapper) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonParser in = JSON_FACTORY.createParser(json);
        JsonGenerator out = mapper.createGenerator(bytes)) {
      in.nextToken();
      out.copyCurrentStructure(in);
    }
    return bytes.toByteArray();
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
