package dev.bytecodec.tests.golden;

import dev.bytecodec.value.RawValue;
import dev.bytecodec.value.Text;
import dev.bytecodec.value.Value;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;

/** The types that take a document as it comes. */
public record Dynamic(Value tree, Object plain, RawValue raw, Text text) {
  static Dynamic sample() {
    return new Dynamic(
        Value.object(
            "z",
            Value.array(1, new BigDecimal("1.10"), -0.0, "é", true, null),
            "a",
            Value.object()),
        Map.of("k", Arrays.asList(1, 3_000_000_000L, 0.5, "x", false, null)),
        RawValue.ofJson("{ \"x\": 1.10 }"),
        Text.of("borrowed é"));
  }
}
