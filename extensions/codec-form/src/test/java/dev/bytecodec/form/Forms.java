package dev.bytecodec.form;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import java.util.List;

/** Short ways to check a form. */
final class Forms {
  static final CodecRegistry REGISTRY = Codecs.builder().format(Form.format()).build();

  private Forms() {}

  static void assertReads(Object value, String... forms) {
    for (String form : forms) {
      assertThat(REGISTRY.get(value.getClass()).decode(form)).as(form).isEqualTo(value);
    }
  }

  /** Checks what is written, with its brackets unescaped, and that it is read. */
  static <T> void assertWrites(Class<T> type, T value, String form) {
    Codec<T> codec = REGISTRY.get(type);
    String written = codec.encodeToString(value);
    assertThat(written).isEqualTo(form.replace("[", "%5B").replace("]", "%5D"));
    assertReads(value, written, form);
  }

  /** Returns each problem as its kind, path and column. */
  static List<String> problems(Class<?> type, String form) {
    return REGISTRY.get(type).tryDecode(form).problems().stream()
        .map(problem -> problem.kind() + " " + problem.path() + " " + problem.column())
        .toList();
  }
}
