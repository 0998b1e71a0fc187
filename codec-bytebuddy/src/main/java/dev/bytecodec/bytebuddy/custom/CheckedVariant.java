package dev.bytecodec.bytebuddy.custom;

import dev.bytecodec.bytebuddy.runtime.ReadFaults;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.ValueKind;
import dev.bytecodec.spi.VariantAccess;
import dev.bytecodec.spi.WireReader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An externally tagged variant, for an adapter. */
final class CheckedVariant implements VariantAccess, CheckedDecoder.Opened {
  private final CheckedDecoder owner;
  private final WireReader in;
  private final long nameMark;
  private final String name;
  private final @Nullable CheckedDecoder content;

  CheckedVariant(CheckedDecoder owner, WireReader in) {
    this.owner = owner;
    this.in = in;
    boolean alone = in.peek() == ValueKind.STRING;
    if (!alone && (in.peek() != ValueKind.MAP || !in.beginMap())) {
      throw owner.invalidType("the name of a variant, or an object with that name as its key");
    }
    nameMark = in.mark();
    name = alone ? in.readString() : in.readKey();
    content = alone ? null : owner.inner();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean hasContent() {
    return content != null;
  }

  @Override
  public Decoder content() {
    if (content == null) {
      throw ReadFaults.noContent(in, nameMark);
    }
    return content;
  }

  @Override
  public RuntimeException unknownVariant(String... expected) {
    return content == null
        ? ReadFaults.unknownName(in, nameMark, List.of(expected))
        : ReadFaults.unknownNameKey(in, nameMark, List.of(expected));
  }

  @Override
  public void finish() {
    owner.requireCurrent();
    if (content != null) {
      content.finish();
      if (in.nextEntry()) {
        throw ReadFaults.secondKey(in, in.mark());
      }
    }
  }
}
