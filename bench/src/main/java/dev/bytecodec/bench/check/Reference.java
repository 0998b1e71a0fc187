package dev.bytecodec.bench.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * The reading of JSON that results are held to. The JDK validates the UTF-8 and parses the doubles,
 * and Jackson binds the characters at its strictest, so the byte parser and the fast doubles of the
 * Jackson contenders play no part. An unknown key is refused, which proves a model complete.
 */
public final class Reference {
  private static final JsonMapper MAPPER =
      JsonMapper.builder()
          .disable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
          .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
          .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
          .build();

  private Reference() {}

  /** Reads a workload's message, in which a nullable field may be absent. */
  public static <T> T read(byte[] json, Class<T> type) throws IOException {
    return MAPPER.readValue(text(json), type);
  }

  /** Reads each of the messages. */
  public static <T> List<T> readAll(List<byte[]> messages, Class<T> type) throws IOException {
    List<T> values = new ArrayList<>();
    for (byte[] message : messages) {
      values.add(read(message, type));
    }
    return values;
  }

  /** Tells whether JSON that {@link #read} accepts also spells out the fields that are null. */
  static boolean hasEveryField(byte[] json, Class<?> model) throws IOException {
    try {
      MAPPER
          .readerFor(model)
          .with(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .readValue(text(json));
      return true;
    } catch (MismatchedInputException e) {
      return false;
    }
  }

  private static String text(byte[] json) throws IOException {
    return UTF_8.newDecoder().decode(ByteBuffer.wrap(json)).toString();
  }
}
