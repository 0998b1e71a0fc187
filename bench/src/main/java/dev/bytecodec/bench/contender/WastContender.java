package dev.bytecodec.bench.contender;

import io.github.wycst.wast.json.JSON;
import io.github.wycst.wast.json.JSONConfig;
import io.github.wycst.wast.json.options.WriteOption;

/**
 * wast, with {@code @JsonTypeSetting(enableJIT = true)} on every type. That compiles a writer with
 * javac at first use, so it needs a JDK; reading has no generated form.
 */
final class WastContender implements Contender {
  @Override
  public String name() {
    return "wast";
  }

  @Override
  public Style style(Direction direction) {
    return Style.CLASSES;
  }

  @Override
  public <T> Binding<T> bind(Class<T> type) {
    JSONConfig writing = JSONConfig.config(WriteOption.FullProperty);
    return new Binding<>(
        message -> JSON.parseObject(message, type), value -> JSON.toJsonBytes(value, writing));
  }
}
