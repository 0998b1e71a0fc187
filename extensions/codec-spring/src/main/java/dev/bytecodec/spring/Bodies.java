package dev.bytecodec.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecException;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Result;
import dev.bytecodec.schema.TypedFormat;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;

/** Decodes the body of a message, within a size and in its charset. */
final class Bodies {
  private Bodies() {}

  /**
   * Throws {@link BadBodyException} for one that it refuses.
   *
   * @param isNull tells a document that stands for an absent body, for which null is returned
   */
  static @Nullable Object decode(
      Codec<Object> codec, HttpInputMessage message, int maxBytes, Predicate<byte[]> isNull)
      throws IOException {
    byte[] body = read(message, maxBytes);
    byte[] document = codec.format().isText() ? toUtf8(body, message) : body;
    Result<Object> result = codec.tryDecode(document);
    if (result.isOk()) {
      return result.value();
    }
    if (isNull.test(document)) {
      return null;
    }
    throw new BadBodyException(result, message);
  }

  /** Returns whether a document is null, in a format that can say so without knowing the type. */
  static boolean isNull(byte[] document, CodecRegistry registry) {
    if (registry.format() instanceof TypedFormat) {
      return false;
    }
    try {
      // Any other document fails as a number, or is one; no tree is built for it.
      return registry.get(OptionalInt.class).decode(document).isEmpty();
    } catch (CodecException e) {
      return false;
    }
  }

  /** Returns the message with its body in memory, for a converter that knows no size limit. */
  static HttpInputMessage within(int maxBytes, HttpInputMessage message) throws IOException {
    record InMemory(InputStream getBody, HttpHeaders getHeaders) implements HttpInputMessage {}
    return new InMemory(new ByteArrayInputStream(read(message, maxBytes)), message.getHeaders());
  }

  /** The declared length is trusted to refuse a body early, but never to allocate for it. */
  private static byte[] read(HttpInputMessage message, int maxBytes) throws IOException {
    if (message.getHeaders().getContentLength() <= maxBytes) {
      InputStream stream = message.getBody();
      byte[] body = stream.readNBytes(maxBytes);
      if (body.length < maxBytes || stream.read() < 0) {
        return body;
      }
    }
    throw new BadBodyException(
        HttpStatus.CONTENT_TOO_LARGE, "The body is longer than " + maxBytes + " bytes", message);
  }

  private static byte[] toUtf8(byte[] body, HttpInputMessage message) {
    MediaType type = message.getHeaders().getContentType();
    Charset charset = type == null ? null : type.getCharset();
    if (charset == null || charset.equals(UTF_8)) {
      return body;
    }
    ByteBuffer bytes = ByteBuffer.wrap(body);
    try {
      // A new decoder reports the bytes that new String would replace in silence.
      return charset.newDecoder().decode(bytes).toString().getBytes(UTF_8);
    } catch (CharacterCodingException e) {
      throw new BadBodyException(
          HttpStatus.BAD_REQUEST,
          "The body is not valid " + charset.name() + " at offset " + bytes.position(),
          message);
    }
  }
}
