package dev.bytecodec.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.Codec;
import dev.bytecodec.Result;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;

/** Decodes the body of a message, within a size and in its charset. */
final class Bodies {
  private Bodies() {}

  /** Throws {@link BadBodyException} for one that it refuses. */
  static Object decode(Codec<Object> codec, HttpInputMessage message, int maxBytes)
      throws IOException {
    byte[] body = read(message, maxBytes);
    Result<Object> result = codec.tryDecode(codec.format().isText() ? toUtf8(body, message) : body);
    if (!result.isOk()) {
      throw new BadBodyException(result, message);
    }
    return result.value();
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
