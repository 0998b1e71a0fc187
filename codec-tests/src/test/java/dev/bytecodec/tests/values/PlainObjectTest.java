package dev.bytecodec.tests.values;

import static dev.bytecodec.Problem.Kind.DUPLICATE_FIELD;
import static dev.bytecodec.tests.support.Samples.assertEncodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.assertUnwritable;
import static dev.bytecodec.tests.support.Samples.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.EncodeException;
import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.value.BooleanValue;
import dev.bytecodec.value.RawValue;
import dev.bytecodec.value.Text;
import dev.bytecodec.value.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** {@code Object} stands for plain Java data. */
class PlainObjectTest {
  private final Codec<Object> codec = Codecs.get(Object.class);

  @Test
  void numbersTakeTheNarrowestClassThatLosesNothing() {
    assertRoundTrip(
        codec,
        "[1,2147483648,9223372036854775808,0.1,1.0,-0.0,0.1000000000000000000001,1E+400]",
        List.of(
            1,
            2147483648L,
            BigInteger.ONE.shiftLeft(63),
            0.1,
            1.0,
            -0.0,
            new BigDecimal("0.1000000000000000000001"),
            new BigDecimal("1e400")));
  }

  @Test
  void mapsKeepTheirOrderAndNulls() {
    Codec<Map<String, Object>> maps = Codecs.get(new TypeRef<>() {});
    String document = json("{'z':null,'a':{'y':[null,true],'b':'c'}}");
    assertThat(maps.decode(document))
        .containsExactly(
            entry("z", null), entry("a", Map.of("y", Arrays.asList(null, true), "b", "c")));
    assertEncodes(maps, maps.decode(document), document);
    assertRoundTrip(codec, "null", null);
    assertRefused(codec, json("[{'a':null,'a':1}]"), DUPLICATE_FIELD, "$[0].a");
  }

  record Point(int x) {}

  record Box<T>(T item) {}

  enum Mode {
    @Rename("on")
    ON {}
  }

  @Test
  void anythingElseIsWrittenByTheCodecOfItsClass() {
    assertEncodes(
        codec,
        List.of(
            new Point(1),
            Mode.ON,
            new int[] {1},
            Set.of('c'),
            Optional.empty(),
            Instant.EPOCH,
            ZoneId.of("UTC"),
            Value.array(true),
            BooleanValue.TRUE,
            Text.of("t"),
            RawValue.ofJson("1.10")),
        json(
            "[{'x':1},'on',[1],['c'],null,'1970-01-01T00:00:00Z','UTC',"
                + "[true],true,'t',1.10]"));
  }

  @Test
  void whatHasNoFormIsAnEncodeException() {
    assertUnwritable(codec, List.of(new Object()), "$[0]");
    assertUnwritable(codec, List.of(new Box<>(1)), "$[0]");
    assertUnwritable(codec, Map.of("a", Map.of(1, 2)), "$.a");
    assertUnwritable(codec, Map.of("a", Thread.currentThread()), "$.a");
    List<Object> loop = new ArrayList<>();
    loop.add(loop);
    assertThrows(EncodeException.class, () -> codec.encode(loop));
  }
}
