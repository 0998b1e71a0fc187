package dev.bytecodec.examples.manual;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.Problem;
import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.Check;
import java.util.List;

/** Checks on a field and on a type. */
final class Checks {
  @Check(value = "ordered", message = "from must not be after to")
  record Range(@Check(value = "positive", message = "must be positive") int from, int to) {
    static boolean positive(int value) {
      return value > 0;
    }

    boolean ordered() {
      return from <= to;
    }
  }

  public static void main(String[] args) {
    Codec<List<Range>> codec = Codecs.get(new TypeRef<List<Range>>() {});
    for (Problem p : codec.tryDecode("[{\"from\":0,\"to\":1},{\"from\":3,\"to\":2}]").problems()) {
      System.out.println(p.path() + " " + p.code() + ": " + p.message());
    }
  }

  private Checks() {}
}
