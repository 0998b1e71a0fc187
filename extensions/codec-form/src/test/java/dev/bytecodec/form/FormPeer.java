package dev.bytecodec.form;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.bytecodec.Codec;
import dev.bytecodec.tck.TextOnlyPeer;
import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** The JDK's escaping, with keys in brackets as PHP builds them. */
final class FormPeer implements TextOnlyPeer {
  private static final JsonFactory JSON = new JsonFactory();

  @Override
  public byte[] write(String json, Codec<?> codec) throws IOException {
    StringJoiner form = new StringJoiner("&");
    try (JsonParser in = JSON.createParser(json)) {
      in.nextToken();
      add(in, "", form);
    }
    return form.toString().getBytes(UTF_8);
  }

  private static void add(JsonParser in, String key, StringJoiner form) throws IOException {
    JsonToken token = in.currentToken();
    if (token.isScalarValue()) {
      form.add(escape(key) + (token == JsonToken.VALUE_NULL ? "" : "=" + escape(in.getText())));
      return;
    }
    int count = 0;
    for (; !in.nextToken().isStructEnd(); count++) {
      String step = String.valueOf(count);
      if (token == JsonToken.START_OBJECT) {
        step = in.getText();
        in.nextToken();
      }
      add(in, key.isEmpty() ? step : key + "[" + step + "]", form);
    }
    if (count == 0 && !key.isEmpty()) {
      form.add(escape(key) + (token == JsonToken.START_ARRAY ? "[]" : "="));
    }
  }

  private static String escape(String text) {
    return URLEncoder.encode(text, UTF_8).replace("%7E", "~");
  }

  @Override
  public List<String> words(byte[] document) {
    return Arrays.stream(new String(document, UTF_8).split("[&=]|%5B|%5D"))
        .map(word -> URLDecoder.decode(word, UTF_8))
        .toList();
  }
}
