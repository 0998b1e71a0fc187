package dev.bytecodec.tests.golden;

import dev.bytecodec.annotation.Alias;
import dev.bytecodec.annotation.Rename;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.util.List;
import java.util.UUID;

/** Numbers and text, with the values at which their layout changes. */
public record Scalars(
    boolean flag,
    byte tiny,
    short small,
    int whole,
    long large,
    char letter,
    List<Float> floats,
    List<Double> doubles,
    BigInteger huge,
    List<BigDecimal> decimals,
    List<String> strings,
    UUID id,
    URI link,
    State state) {

  public enum State {
    ON,
    @Rename("off")
    @Alias("disabled")
    OFF
  }

  static Scalars sample() {
    return new Scalars(
        true,
        Byte.MIN_VALUE,
        Short.MAX_VALUE,
        Integer.MIN_VALUE,
        Long.MAX_VALUE,
        'é',
        List.of(0.1f, -0.0f, 1e10f, Float.MIN_VALUE, Float.MAX_VALUE),
        List.of(
            0.0,
            -0.0,
            5.0,
            0.1,
            1e-3,
            1e-4,
            1e-7,
            1234567.0,
            1e7,
            1e21,
            1.5e23,
            Double.MIN_VALUE,
            -Double.MAX_VALUE),
        BigInteger.TWO.pow(70).negate(),
        List.of(new BigDecimal("1.10"), new BigDecimal("1e3"), new BigDecimal("-1e-9")),
        List.of("", "plain", "\"\\/", "\b\f\n\r\t\0\037", "é€🚀", "\ud83d"),
        new UUID(0x0123456789ABCDEFL, -2L),
        URI.create("urn:example:a%20b"),
        State.OFF);
  }
}
