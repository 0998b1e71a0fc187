package dev.bytecodec.bench.contender;

import dev.bytecodec.bench.handwritten.OrderDecoder;
import dev.bytecodec.bench.handwritten.OrderEncoder;
import dev.bytecodec.bench.model.Order;

/** The codec that was written by hand for the order message. */
final class HandwrittenContender implements Contender {
  @Override
  public String name() {
    return Contenders.HANDWRITTEN;
  }

  @Override
  public boolean supports(Class<?> type, Direction direction) {
    return type == Order.class;
  }

  @Override
  public Style style(Direction direction) {
    return Style.RECORDS;
  }

  @Override
  public <T> Binding<T> bind(Class<T> type) {
    OrderDecoder decoder = new OrderDecoder();
    OrderEncoder encoder = new OrderEncoder();
    return new Binding<>(
        message -> type.cast(decoder.decode(message)), value -> encoder.encode((Order) value));
  }
}
