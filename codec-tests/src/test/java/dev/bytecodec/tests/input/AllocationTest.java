package dev.bytecodec.tests.input;

import static dev.bytecodec.tests.support.Samples.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.tck.support.Allocations;
import java.nio.ByteBuffer;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What is promised to need no memory needs none. */
class AllocationTest {
  record Box(int x) {}

  private static final int CALLS = 10_000;

  /** Room for the reader and the value, and far less than a byte for each token. */
  private static final int FIXED_BYTES = 1_000;

  @Test
  void aRepeatedGetAllocatesNothing() {
    CodecRegistry registry = Codecs.builder().nullableByDefault().build();
    for (Class<?> type : List.of(Box.class, Box[].class, String.class, int.class)) {
      Codec<?> usual = Codecs.get(type);
      Codec<?> own = registry.get(type);
      assertThat(own).isNotSameAs(usual);
      long bytes =
          Allocations.bytesOf(
              () -> {
                for (int i = 0; i < CALLS; i++) {
                  if (Codecs.get(type) != usual || registry.get(type) != own) {
                    throw new AssertionError("a second codec for " + type);
                  }
                }
              });
      assertThat(bytes).as("%s", type).isZero();
    }
  }

  @Test
  void arraysRangesAndHeapBuffersAreReadInPlaceWithoutTokenObjects() {
    Codec<Box> codec = Codecs.get(Box.class);
    byte[] document =
        json(" {" + "'key':['text',-1.5e3,{'é':null}],".repeat(CALLS) + "'x':1} ").getBytes(UTF_8);
    ByteBuffer slice = ByteBuffer.wrap(document).position(1).slice();
    assertThat(Allocations.bytesOf(() -> codec.decode(document))).isLessThan(FIXED_BYTES);
    assertThat(Allocations.bytesOf(() -> codec.decode(document, 1, document.length - 2)))
        .isLessThan(FIXED_BYTES);
    assertThat(Allocations.bytesOf(() -> codec.decode(slice))).isLessThan(FIXED_BYTES);
  }

  @Test
  void directAndReadOnlyBuffersAreCopiedAtMostOnce() {
    Codec<Box> codec = Codecs.get(Box.class);
    byte[] document = json("{'x':1}" + " ".repeat(100_000)).getBytes(UTF_8);
    for (ByteBuffer buffer :
        List.of(
            ByteBuffer.wrap(document).asReadOnlyBuffer(),
            ByteBuffer.allocateDirect(document.length).put(document).flip())) {
      assertThat(Allocations.bytesOf(() -> codec.decode(buffer)))
          .isLessThan(document.length + FIXED_BYTES);
    }
  }

  @Test
  void encodingAllocatesTheResultAlone() {
    Codec<Box> codec = Codecs.get(Box.class);
    Box box = new Box(1);
    ByteBuffer target = ByteBuffer.allocate(100);
    long bytes =
        Allocations.bytesOf(
            () -> {
              for (int i = 0; i < CALLS; i++) {
                codec.encode(box, target.clear());
              }
            });
    assertThat(bytes).isLessThan(FIXED_BYTES);
  }
}
