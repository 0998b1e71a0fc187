package dev.bytecodec.examples.flink;

import dev.bytecodec.annotation.Tagged;
import dev.bytecodec.flink.CodecTypeInfoFactory;
import java.time.LocalDate;
import java.util.Optional;
import org.apache.flink.api.common.typeinfo.TypeInfo;

/** A message. The annotation keeps it from Kryo wherever Flink infers its type. */
@TypeInfo(CodecTypeInfoFactory.class)
public record Order(String sku, int quantity, Optional<LocalDate> due, Payment payment) {
  /** How an order is paid. */
  @Tagged(tag = "type")
  public sealed interface Payment {}

  /** By card. */
  public record Card(String last4) implements Payment {}

  /** On delivery. */
  public record Cash() implements Payment {}
}
