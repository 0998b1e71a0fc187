package dev.bytecodec.examples.manual;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.value.Patch;
import java.util.List;

/** Absent, null and present. */
final class Patches {
  record Edit(Patch<String> note) {}

  public static void main(String[] args) {
    Codec<Edit> codec = Codecs.get(Edit.class);
    for (String json : List.of("{}", "{\"note\":null}", "{\"note\":\"new\"}")) {
      Edit edit = codec.decode(json);
      System.out.println(codec.encodeToString(edit) + " leaves " + edit.note().applyTo("old"));
    }
  }

  private Patches() {}
}
