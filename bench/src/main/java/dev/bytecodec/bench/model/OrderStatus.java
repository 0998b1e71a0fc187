package dev.bytecodec.bench.model;

import com.dslplatform.json.CompiledJson;

/** How far an order has come. */
@CompiledJson
public enum OrderStatus {
  NEW,
  PAID,
  SHIPPED,
  DELIVERED,
  CANCELLED
}
