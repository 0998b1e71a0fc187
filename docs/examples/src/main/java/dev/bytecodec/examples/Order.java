package dev.bytecodec.examples;

import dev.bytecodec.annotation.Case;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.OmitIf;
import dev.bytecodec.annotation.RenameAll;
import dev.bytecodec.annotation.Tagged;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** An order of a web shop. */
@RenameAll(Case.SNAKE)
record Order(
    long id,
    Instant placedAt,
    List<Item> items,
    Payment payment,
    @OmitIf(OmitIf.When.NULL) Optional<String> note) {
  record Item(String sku, @Default("1") int quantity, BigDecimal price) {}

  @Tagged(tag = "method")
  @RenameAll(Case.SNAKE)
  sealed interface Payment {}

  record Card(String last4) implements Payment {}

  record Invoice(int days) implements Payment {}
}
