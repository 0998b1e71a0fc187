package dev.bytecodec.tests.input;

import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.DecodeException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A range or a buffer is read between its bounds, and left as it was. */
class BufferWindowTest {
  record Box(int x) {}

  private static final byte[] THREE = json("{'x':1}{'x':2}{'x':3}").getBytes(UTF_8);

  private final Codec<Box> codec = Codecs.get(Box.class);

  @Test
  void everyPathReadsADocument() {
    assertRoundTrip(codec, json("{'x':2}"), new Box(2));
  }

  @Test
  void everyKindOfBufferGivesTheMiddleDocumentAndDoesNotMove() {
    for (ByteBuffer buffer : windows(7, 14)) {
      int position = buffer.mark().position();
      int limit = buffer.limit();
      assertThat(codec.decode(buffer)).isEqualTo(new Box(2));
      assertThat(buffer.position()).isEqualTo(position);
      assertThat(buffer.limit()).isEqualTo(limit);
      assertThat(buffer.reset().position()).isEqualTo(position);
    }
  }

  @Test
  void aFailureIsPlacedWithinTheWindowAndMovesNothing() {
    for (ByteBuffer buffer : windows(7, 13)) {
      DecodeException failure = assertThrows(DecodeException.class, () -> codec.decode(buffer));
      assertThat(failure.problems().get(0).offset()).isEqualTo(6);
      assertThat(failure.problems().get(0).column()).isEqualTo(7);
      assertThat(buffer.remaining()).isEqualTo(6);
    }
  }

  @Test
  void aRangeOutsideTheArrayIsTheCallersMistake() {
    assertThrows(IndexOutOfBoundsException.class, () -> codec.decode(THREE, -1, 7));
    assertThrows(IndexOutOfBoundsException.class, () -> codec.decode(THREE, 15, 7));
    assertThrows(IndexOutOfBoundsException.class, () -> codec.decode(THREE, 7, -1));
    assertThrows(IndexOutOfBoundsException.class, () -> codec.decode(THREE, 7, Integer.MAX_VALUE));
  }

  private static List<ByteBuffer> windows(int from, int to) {
    ByteBuffer heap = ByteBuffer.wrap(THREE, from, to - from);
    ByteBuffer direct = ByteBuffer.allocateDirect(THREE.length).put(THREE).limit(to).position(from);
    return List.of(
        heap,
        heap.slice(),
        ByteBuffer.wrap(THREE).slice(3, 15).limit(to - 3).position(from - 3),
        heap.asReadOnlyBuffer(),
        heap.duplicate().order(ByteOrder.LITTLE_ENDIAN),
        direct,
        direct.slice(),
        direct.asReadOnlyBuffer());
  }
}
