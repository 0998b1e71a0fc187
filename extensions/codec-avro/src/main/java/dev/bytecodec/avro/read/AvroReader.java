package dev.bytecodec.avro.read;

import dev.bytecodec.avro.layout.Field;
import dev.bytecodec.avro.layout.Kind;
import dev.bytecodec.avro.layout.Node;
import dev.bytecodec.kit.MessageParts;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.Location;
import dev.bytecodec.spi.NameTable;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.Slice;
import dev.bytecodec.spi.TextForm;
import dev.bytecodec.spi.ValueKind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shows Avro's bytes as a document that describes itself. A value of the very type that is asked
 * for is read at once, and any other through {@link Scalars}.
 */
public final class AvroReader extends Cursor {
  /** What a count of more than one byte is taken for. Lists grow from there. */
  private static final int MANY = 128;

  private final Origin origin;

  /** Makes a reader of the value at a place, in a range of bytes. */
  public AvroReader(Field root, byte[] bytes, int from, int to, Bounds bounds, Origin origin) {
    super(root, bytes, from, to, bounds, origin);
    this.origin = origin;
  }

  @Override
  public ValueKind peek() {
    return Scalars.peek(this);
  }

  @Override
  public boolean tryNull() {
    Node type = at.type;
    if (type.kind != Kind.UNION) {
      return type.kind == Kind.NULL || type.kind == Kind.ABSENT;
    }
    Kind kind = branchAtHand(type).kind;
    if (kind == Kind.NULL) {
      pos++;
      return true;
    }
    return (kind == Kind.UNION || kind == Kind.ABSENT || kind == Kind.REFUSED) && tryOtherNull();
  }

  private boolean tryOtherNull() {
    Kind kind = look().kind;
    if (kind != Kind.NULL && kind != Kind.ABSENT) {
      return false;
    }
    enter();
    return true;
  }

  @Override
  public boolean readBoolean() {
    return enter(Kind.BOOLEAN) != null
        ? takeBoolean()
        : Scalars.read(this, Boolean.class, MessageParts.A_BOOLEAN);
  }

  @Override
  public byte readByte() {
    return (byte) NumberValues.integer(this, Byte.MIN_VALUE, Byte.MAX_VALUE);
  }

  @Override
  public short readShort() {
    return (short) NumberValues.integer(this, Short.MIN_VALUE, Short.MAX_VALUE);
  }

  @Override
  public int readInt() {
    return enter(Kind.INT) != null
        ? takeInt()
        : (int) NumberValues.integer(this, Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  @Override
  public long readLong() {
    return enter(Kind.LONG) != null
        ? takeLong()
        : NumberValues.integer(this, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  @Override
  public float readFloat() {
    return enter(Kind.FLOAT) != null ? takeFloat() : (float) NumberValues.floating(this, true);
  }

  @Override
  public double readDouble() {
    return enter(Kind.DOUBLE) != null ? takeDouble() : NumberValues.floating(this, false);
  }

  @Override
  public BigInteger readBigInteger() {
    return NumberValues.whole(this);
  }

  @Override
  public BigDecimal readBigDecimal() {
    return NumberValues.decimal(this);
  }

  @Override
  public Number readNumber() {
    return Scalars.read(this, Number.class, MessageParts.A_NUMBER);
  }

  @Override
  public String readString() {
    return enter(Kind.STRING) != null ? takeString() : TextValues.string(this, "a string");
  }

  @Override
  public @Nullable Slice tryBorrowString() {
    return enter(Kind.STRING) != null ? new Slice(buf, passString(), pos) : null;
  }

  @Override
  public byte[] readBytes() {
    return Scalars.read(this, byte[].class, "a byte string");
  }

  @Override
  public <T> T readText(TextForm<T> form) {
    return TextValues.read(this, form);
  }

  @Override
  public int findName(NameTable names) {
    Node type = enter(Kind.ENUM);
    return ((KeyTable) names).find(type != null ? Scalars.symbol(this, type) : readString());
  }

  @Override
  public <T> T readKeyAs(TextForm<T> form) {
    return TextValues.readKey(this, form);
  }

  @Override
  public int findKey(NameTable names) {
    return ((KeyTable) names).find(readKey());
  }

  @Override
  public int sizeHint() {
    int from = pos;
    boolean sized = enter(Kind.ARRAY) != null || enter(Kind.MAP) != null;
    int count = sized && pos < limit ? buf[pos] : 0;
    // A count that goes on with zero may be a small one that is padded.
    int wide = count < 0 && pos + 1 < limit && (buf[pos + 1] & 0x7F) != 0 ? MANY : 0;
    pos = from;
    return count < 0 ? wide : (count + 1) >> 1;
  }

  @Override
  public void skipValue() {
    boolean outer = skipping;
    skipping = true;
    for (boolean more = skipOrOpen(); more; more = nextEntry()) {
      if (isAtKey()) {
        skipKey();
      }
      skipValue();
    }
    skipping = outer;
  }

  /** Passes a scalar, or opens a container. Returns whether that has something to go through. */
  boolean skipOrOpen() {
    Node type = enter();
    type = type.skipped != null ? type.skipped : type;
    switch (type.kind) {
      case RECORD, TUPLE, ARRAY, MAP -> {
        return open(type);
      }
      case STRING -> passString();
      case BYTES -> take(takeLong());
      case REFUSED -> pos = limit;
      default -> Scalars.take(this, type);
    }
    return false;
  }

  @Override
  public void finish() {
    if (!origin.endsAt(pos, limit, allowance)) {
      int more = limit - pos;
      throw new ReadFailure(ReadFailure.Reason.SYNTAX, mark())
          .expected("the end of the input")
          .found(more + (more == 1 ? " more byte" : " more bytes"));
    }
  }

  @Override
  public ReadFailure wrongType(String expected) {
    return Scalars.wrongType(this, expected);
  }

  @Override
  public List<Location> locate(long[] marks) {
    return new Locator(this, origin).locate(marks);
  }
}
