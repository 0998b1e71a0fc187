package dev.bytecodec.bytebuddy.adapter;

import dev.bytecodec.bytebuddy.runtime.ReadFaults;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.ValueKind;
import dev.bytecodec.spi.VariantAccess;
import dev.bytecodec.spi.WireReader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An externally tagged variant, for an adapter. */
final class CheckedVariant extends CheckedDecoder.Opened implements VariantAccess {
  private final long nameMark;
  private final String name;
  private final @Nullable CheckedDecoder content;

  private CheckedVariant(CheckedDecoder owner, boolean alone) {
    super(owner);
    nameMark = in().mark();
    name = alone ? in().readString() : in().readKey();
    content = alone ? null : owner.inner();
    current = content;
  }

  static CheckedVariant open(CheckedDecoder owner, WireReader in) {
    boolean alone = in.peek() == ValueKind.STRING;
    if (!alone && (in.peek() != ValueKind.MAP || !in.beginMap())) {
      throw owner.invalidType("the name of a variant, or an object with that name as its key");
    }
    return new CheckedVariant(owner, alone);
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
      throw fail(ReadFaults.noContent(in(), nameMark));
    }
    return content;
  }

  @Override
  public RuntimeException unknownVariant(String... expected) {
    List<String> names = List.of(expected);
    return fail(
        content == null
            ? ReadFaults.unknownName(in(), nameMark, names)
            : ReadFaults.unknownNameKey(in(), nameMark, names));
  }

  @Override
  void finish() {
    beginStep();
    if (content != null && in().nextEntry()) {
      throw ReadFaults.secondKey(in(), in().mark());
    }
    endStep();
  }
}
