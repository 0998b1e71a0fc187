package dev.bytecodec.tests.properties;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Writes a tree with its keys shuffled, its strings escaped and its tokens spaced at random. */
final class Respeller {
  private static final String SHORT_ESCAPES = "\"\\/bfnrt";
  private static final String SHORTLY_ESCAPED = "\"\\/\b\f\n\r\t";

  private final Random random;
  private final StringBuilder out = new StringBuilder();

  // Each liberty is off for some documents, so that it is also met without the others.
  private final boolean shuffles;
  private final boolean escapes;
  private final boolean spaces;

  private Respeller(Random random) {
    this.random = random;
    this.shuffles = random.nextBoolean();
    this.escapes = random.nextBoolean();
    this.spaces = random.nextBoolean();
  }

  static byte[] respell(JsonNode tree, Random random) {
    Respeller respeller = new Respeller(random);
    respeller.value(tree);
    respeller.token("");
    return respeller.out.toString().getBytes(UTF_8);
  }

  private void value(JsonNode node) {
    if (node.isObject()) {
      object(node);
    } else if (node.isArray()) {
      token("[");
      for (int i = 0; i < node.size(); i++) {
        token(i == 0 ? "" : ",");
        value(node.get(i));
      }
      token("]");
    } else if (node.isTextual()) {
      string(node.textValue());
    } else {
      token(node.asText());
    }
  }

  private void object(JsonNode node) {
    List<Map.Entry<String, JsonNode>> entries = new ArrayList<>(node.properties());
    if (shuffles) {
      Collections.shuffle(entries, random);
    }
    token("{");
    for (int i = 0; i < entries.size(); i++) {
      token(i == 0 ? "" : ",");
      string(entries.get(i).getKey());
      token(":");
      value(entries.get(i).getValue());
    }
    token("}");
  }

  private void string(String text) {
    token("\"");
    text.codePoints().forEach(this::character);
    out.append('"');
  }

  private void character(int c) {
    int shortEscape = SHORTLY_ESCAPED.indexOf(c);
    if (c >= ' ' && c != '"' && c != '\\' && !(escapes && random.nextInt(5) == 0)) {
      out.appendCodePoint(c);
    } else if (shortEscape >= 0 && random.nextBoolean()) {
      out.append('\\').append(SHORT_ESCAPES.charAt(shortEscape));
    } else {
      for (char unit : Character.toChars(c)) {
        out.append((random.nextBoolean() ? "\\u%04x" : "\\u%04X").formatted((int) unit));
      }
    }
  }

  private void token(String token) {
    while (spaces && random.nextInt(3) == 0) {
      out.append(String.valueOf(" \t\r\n".charAt(random.nextInt(4))).repeat(random.nextInt(1, 10)));
    }
    out.append(token);
  }
}
