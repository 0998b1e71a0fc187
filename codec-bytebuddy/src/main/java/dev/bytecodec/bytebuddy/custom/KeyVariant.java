package dev.bytecodec.bytebuddy.custom;

import dev.bytecodec.message.Suggestions;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.ReadFailure;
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
    List<String> names = List.of(expected);
    return new ReadFailure(ReadFailure.Reason.UNKNOWN_VARIANT, mark)
        .summary("unknown name")
        .expected(names)
        .foundText(name)
        .hint(Suggestions.didYouMean(name, names));
  }
}
