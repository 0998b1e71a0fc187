package dev.bytecodec.avro.derive;

import dev.bytecodec.annotation.Epoch;
import dev.bytecodec.avro.annotation.AvroDecimal;
import dev.bytecodec.avro.annotation.AvroTime;
import dev.bytecodec.avro.layout.Kind;
import dev.bytecodec.avro.layout.Node;
import dev.bytecodec.schema.WireField;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The field that a type is used in: what its annotations ask for, and where to report faults. */
final class Site {
  final @Nullable AvroDecimal decimal;
  final @Nullable AvroTime time;
  final @Nullable Epoch epoch;
  boolean usedDecimal;
  boolean usedTime;

  private final String place;
  private final Set<String> faults;

  Site(String place, @Nullable WireField field, Set<String> faults) {
    this.place = place;
    this.faults = faults;
    this.decimal = field == null ? null : field.annotation(AvroDecimal.class).orElse(null);
    this.time = field == null ? null : field.annotation(AvroTime.class).orElse(null);
    this.epoch = field == null ? null : field.annotation(Epoch.class).orElse(null);
  }

  /** Notes a fault, and returns a node to go on with. */
  Node refuse(String reason) {
    faults.add(place + ": " + reason);
    return new Node(Kind.NULL);
  }

  /** Refuses the annotations that found no type to apply to. */
  void finish() {
    if (decimal != null && !usedDecimal) {
      refuse("@AvroDecimal is for a BigDecimal or a BigInteger");
    }
    if (time != null && !usedTime) {
      refuse(
          "@AvroTime is for an Instant or a LocalDateTime in milliseconds, microseconds or"
              + " nanoseconds, or a LocalTime in one of the first two; an @Epoch needs the same"
              + " unit");
    }
  }
}
