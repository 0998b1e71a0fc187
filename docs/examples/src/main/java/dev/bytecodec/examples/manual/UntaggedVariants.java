package dev.bytecodec.examples.manual;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.Problem;
import dev.bytecodec.annotation.Untagged;

/** Variants told by their content. */
final class UntaggedVariants {
  @Untagged({Found.class, Failed.class})
  sealed interface Reply {}

  record Found(int id, String name) implements Reply {}

  record Failed(String error) implements Reply {}

  public static void main(String[] args) {
    Codec<Reply> codec = Codecs.get(Reply.class);
    System.out.println(codec.decode("{\"error\":\"gone\"}"));
    Problem problem = codec.tryDecode("{\"id\":\"x\"}").problems().get(0);
    problem
        .variants()
        .forEach((name, why) -> System.out.println(name + ": " + why.kind() + " at " + why.path()));
  }

  private UntaggedVariants() {}
}
