package dev.bytecodec.xml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import java.util.List;

/** Short ways to check a document. */
final class Documents {
  static final CodecRegistry REGISTRY = Codecs.builder().format(Xml.format()).build();
  static final String XSI = " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'";
  static final String BC = " xmlns:bc='urn:bytecodec:xml'";

  private Documents() {}

  static <T> void assertReads(Class<T> type, T value, String... documents) {
    for (String document : documents) {
      assertThat(REGISTRY.get(type).decode(document)).as(document).isEqualTo(value);
    }
  }

  /** Checks what is written, given with single quotes, and that it is read. */
  static <T> void assertWrites(Class<T> type, T value, String document) {
    assertThat(REGISTRY.get(type).encodeToString(value)).isEqualTo(document.replace('\'', '"'));
    assertReads(type, value, document);
  }

  /** Returns each problem as its kind, path, line and column. */
  static List<String> problems(Class<?> type, String document) {
    return REGISTRY.get(type).tryDecode(document).problems().stream()
        .map(p -> p.kind() + " " + p.path() + " " + p.line() + ":" + p.column())
        .toList();
  }
}
