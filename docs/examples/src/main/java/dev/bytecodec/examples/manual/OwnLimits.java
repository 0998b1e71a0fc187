package dev.bytecodec.examples.manual;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.Limits;
import dev.bytecodec.value.Value;

/** A registry with a lower limit. */
final class OwnLimits {

  public static void main(String[] args) {
    Limits limits = Limits.defaults().withMaxDepth(2);
    Codec<Value> codec = Codecs.builder().limits(limits).build().get(Value.class);
    System.out.println(codec.tryDecode("[[[1]]]").problems());
  }

  private OwnLimits() {}
}
