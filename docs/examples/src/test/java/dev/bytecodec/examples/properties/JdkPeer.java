package dev.bytecodec.examples.properties;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.Codec;
import dev.bytecodec.Limits;
import dev.bytecodec.json.Json;
import dev.bytecodec.spi.WireReader;
import dev.bytecodec.tck.TextOnlyPeer;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;

/** Spells the contract's JSON as lines, and reads lines with {@link Properties}. */
final class JdkPeer implements TextOnlyPeer {
  @Override
  public byte[] write(String json, Codec<?> codec) {
    StringBuilder file = new StringBuilder();
    try (WireReader in = Json.strict().reader(json, Limits.defaults())) {
      for (boolean more = in.beginMap(); more; more = in.nextEntry()) {
        addLines(escape(in.readKey()), in, file);
      }
    }
    return file.toString().getBytes(UTF_8);
  }

  private static void addLines(String key, WireReader in, StringBuilder file) {
    int count = 0;
    String value =
        switch (in.peek()) {
          case MAP -> {
            for (boolean more = in.beginMap(); more; more = in.nextEntry(), count++) {
              addLines(key + "." + escape(in.readKey()), in, file);
            }
            yield "{}";
          }
          case SEQUENCE -> {
            for (boolean more = in.beginSeq(); more; more = in.nextElement(), count++) {
              addLines(key + "[" + count + "]", in, file);
            }
            yield "[]";
          }
          case STRING -> escape(in.readString());
          case INTEGER, DECIMAL -> in.readNumberText();
          default -> in.tryNull() ? "null" : String.valueOf(in.readBoolean());
        };
    if (count == 0) {
      file.append(key).append(" = ").append(value).append("\r\n");
    }
  }

  /** An escaped digit keeps a string from being a number. */
  private static String escape(String text) {
    return text.replaceAll("[\\d .:=\\[\\\\]", "\\\\$0").replace("\n", "\\n");
  }

  @Override
  public List<String> words(byte[] document) throws IOException {
    List<String> words = new ArrayList<>();
    for (String line : new String(document, UTF_8).lines().toList()) {
      Properties entry = new Properties();
      entry.load(new StringReader(line));
      for (String key : entry.stringPropertyNames()) {
        words.addAll(List.of(key.split("[.\\[\\]]")));
        words.add(entry.getProperty(key));
      }
    }
    return words;
  }
}
