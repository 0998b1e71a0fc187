package dev.bytecodec.tests.streams;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.Result;
import dev.bytecodec.value.Value;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A streamed array with random damage fares as the same array does in one piece. */
class DamageTest {
  private static final byte[] ARRAY =
      "[{\"a\":[1,2.5e3,{\"b\":null}],\"é\":\"x\\\"],\"},\r\n 12,\"\\u00e9\" ,[[],{}],true,\n{\"c\":-7}]"
          .getBytes(UTF_8);
  private static final byte[] DAMAGE = "{}[],:\"\\ \n1e/é".getBytes(UTF_8);

  @Test
  void bothAcceptOrBothRefuseAtTheSamePlace() {
    Codec<Value> values = Codecs.get(Value.class);
    Random random = new Random(6);
    for (int round = 0; round < 600; round++) {
      byte[] input = Arrays.copyOf(ARRAY, ARRAY.length - (round % 5 == 0 ? random.nextInt(60) : 0));
      for (int hits = random.nextInt(3); hits > 0; hits--) {
        input[1 + random.nextInt(input.length - 1)] = DAMAGE[random.nextInt(DAMAGE.length)];
      }
      Result<Value> whole = values.tryDecode(input);
      Chunks.Outcome<Value> streamed = Chunks.elements(values, input);
      if (whole.isOk()) {
        assertThat(streamed.whole()).isEqualTo(whole.value().elements());
      } else {
        assertThat(streamed.problem())
            .as(new String(input, UTF_8))
            .usingRecursiveComparison()
            .comparingOnlyFields("kind", "offset", "line", "column")
            .isEqualTo(whole.problems().get(0));
      }
    }
  }
}
