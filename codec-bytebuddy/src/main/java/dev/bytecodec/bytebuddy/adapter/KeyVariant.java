package dev.bytecodec.bytebuddy.adapter;

import dev.bytecodec.bytebuddy.runtime.ReadFaults;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.VariantAccess;
import java.util.List;

/** The map key at a mark as a variant, which is its name alone. */
record KeyVariant(Decoder key, String name, long mark) implements VariantAccess {
  @Override
  public boolean hasContent() {
    return false;
  }

  @Override
  public Decoder content() {
    throw key.invalidType("a variant without content");
  }

  @Override
  public RuntimeException unknownVariant(String... expected) {
    return ReadFaults.noSuchName(name, mark, List.of(expected));
  }
}
