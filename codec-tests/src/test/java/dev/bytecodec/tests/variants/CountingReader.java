package dev.bytecodec.tests.variants;

import dev.bytecodec.spi.Location;
import dev.bytecodec.spi.Name;
import dev.bytecodec.spi.NameTable;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.Slice;
import dev.bytecodec.spi.TextForm;
import dev.bytecodec.spi.ValueKind;
import dev.bytecodec.spi.WireReader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The reader of a {@link CountingFormat}. The low half of a mark tells how far a call went. */
public final class CountingReader extends WireReader {
  private final WireReader in;
  private final CountingFormat total;

  CountingReader(WireReader in, CountingFormat total) {
    this.in = in;
    this.total = total;
  }

  private <T extends @Nullable Object> T counted(Supplier<T> call) {
    int from = (int) in.mark();
    try {
      return call.get();
    } finally {
      total.add(1 + Math.max(0, (int) in.mark() - from));
    }
  }

  private void run(Runnable call) {
    counted(
        () -> {
          call.run();
          return true;
        });
  }

  @Override
  public ValueKind peek() {
    return counted(in::peek);
  }

  @Override
  public boolean tryNull() {
    return counted(in::tryNull);
  }

  @Override
  public boolean readBoolean() {
    return counted(in::readBoolean);
  }

  @Override
  public byte readByte() {
    return counted(in::readByte);
  }

  @Override
  public short readShort() {
    return counted(in::readShort);
  }

  @Override
  public int readInt() {
    return counted(in::readInt);
  }

  @Override
  public long readLong() {
    return counted(in::readLong);
  }

  @Override
  public float readFloat() {
    return counted(in::readFloat);
  }

  @Override
  public double readDouble() {
    return counted(in::readDouble);
  }

  @Override
  public BigInteger readBigInteger() {
    return counted(in::readBigInteger);
  }

  @Override
  public BigDecimal readBigDecimal() {
    return counted(in::readBigDecimal);
  }

  @Override
  public Number readNumber() {
    return counted(in::readNumber);
  }

  @Override
  public @Nullable Slice sliceSince(long mark) {
    return in.sliceSince(mark);
  }

  @Override
  public String readString() {
    return counted(in::readString);
  }

  @Override
  public byte[] readBytes() {
    return counted(in::readBytes);
  }

  @Override
  public <T> T readText(TextForm<T> form) {
    return counted(() -> in.readText(form));
  }

  @Override
  public int findName(NameTable names) {
    return counted(() -> in.findName(names));
  }

  @Override
  public void skipValue() {
    run(in::skipValue);
  }

  @Override
  public boolean beginSeq() {
    return counted(in::beginSeq);
  }

  @Override
  public boolean nextElement() {
    return counted(in::nextElement);
  }

  @Override
  public boolean beginMap() {
    return counted(in::beginMap);
  }

  @Override
  public boolean nextEntry() {
    return counted(in::nextEntry);
  }

  @Override
  public String readKey() {
    return counted(in::readKey);
  }

  @Override
  public <T> T readKeyAs(TextForm<T> form) {
    return counted(() -> in.readKeyAs(form));
  }

  @Override
  public int findKey(NameTable names) {
    return counted(() -> in.findKey(names));
  }

  @Override
  public boolean keyIs(Name name) {
    return counted(() -> in.keyIs(name));
  }

  @Override
  public boolean nextKeyIs(Name name) {
    return counted(() -> in.nextKeyIs(name));
  }

  @Override
  public long mark() {
    return in.mark();
  }

  @Override
  public long endMark() {
    return in.endMark();
  }

  @Override
  public void rewind(long mark) {
    total.add(1);
    in.rewind(mark);
  }

  @Override
  public void finish() {
    run(in::finish);
  }

  @Override
  public ReadFailure wrongType(String expected) {
    return counted(() -> in.wrongType(expected));
  }

  @Override
  public List<Location> locate(long[] marks) {
    total.add(marks.length == 0 ? 0 : (int) marks[marks.length - 1]);
    return in.locate(marks);
  }

  @Override
  public void close() {
    in.close();
  }
}
