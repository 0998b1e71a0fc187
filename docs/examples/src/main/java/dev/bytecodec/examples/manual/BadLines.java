package dev.bytecodec.examples.manual;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.Codecs;
import dev.bytecodec.Line;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.stream.Stream;

/** JSON Lines, read on past a bad line. */
final class BadLines {
  record Reading(int value) {}

  public static void main(String[] args) {
    String text = "{\"value\":1}\n\n{\"value\":\"high\"}\n{\"value\":3}";
    InputStream source = new ByteArrayInputStream(text.getBytes(UTF_8));
    try (Stream<Line<Reading>> lines = Codecs.get(Reading.class).tryDecodeLines(source)) {
      lines.forEach(line -> System.out.println(line.number() + " " + line.result()));
    }
  }

  private BadLines() {}
}
