package dev.bytecodec.examples.spring;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Takes orders. */
@RestController
class Orders {
  record Item(String sku, int quantity, BigDecimal price) {}

  record Order(List<Item> items, Optional<String> note) {}

  record Receipt(BigDecimal total) {}

  @PostMapping("/orders")
  Receipt place(@RequestBody Order order) {
    return new Receipt(
        order.items().stream()
            .map(item -> item.price().multiply(BigDecimal.valueOf(item.quantity())))
            .reduce(BigDecimal.ZERO, BigDecimal::add));
  }
}
