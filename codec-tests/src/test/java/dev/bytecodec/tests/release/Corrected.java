package dev.bytecodec.tests.release;

import dev.bytecodec.annotation.Creator;
import dev.bytecodec.annotation.EncodeAs;
import dev.bytecodec.annotation.TimePattern;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Values that format version 1 spells in a way that is read, but is not how they are written. */
record Corrected(
    Priority priority,
    List<Priority> priorities,
    Optional<Priority> maybe,
    Map<Priority, Size> sizes,
    Map<Size, Priority> bySize,
    @TimePattern("yyyy-MM-dd HH:mm:ss[.SSSSSS][.SSS]X") List<Instant> times,
    List<BigDecimal> decimals) {

  enum Priority {
    LOW(1),
    HIGH(0);

    private final int code;

    Priority(int code) {
      this.code = code;
    }

    @Creator
    static Priority of(int code) {
      return Arrays.stream(values()).filter(each -> each.code == code).findAny().orElseThrow();
    }

    @EncodeAs
    int code() {
      return code;
    }
  }

  enum Size {
    SMALL,
    LARGE;

    /** Takes anything, so it must not be asked about a name. */
    @Creator
    static Size of(String code) {
      return code.equals("L") ? LARGE : SMALL;
    }

    @EncodeAs
    String code() {
      return name().substring(0, 1);
    }
  }

  static Corrected sample() {
    return new Corrected(
        Priority.HIGH,
        List.of(Priority.LOW, Priority.HIGH),
        Optional.of(Priority.LOW),
        Map.of(Priority.HIGH, Size.LARGE),
        Map.of(Size.LARGE, Priority.LOW),
        List.of(Instant.parse("2024-03-05T10:16:00.423627Z"), Instant.EPOCH),
        List.of(new BigDecimal("0.00000000"), new BigDecimal("1E+3")));
  }
}
