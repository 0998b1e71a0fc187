package dev.bytecodec.internal.json.read;

import dev.bytecodec.carry.Attachments;
import dev.bytecodec.carry.Budget;
import dev.bytecodec.internal.bytes.OutOfLine;
import dev.bytecodec.internal.bytes.Scratch;
import dev.bytecodec.internal.bytes.Words;
import dev.bytecodec.internal.json.name.JsonName;
import dev.bytecodec.internal.json.name.JsonNameTable;
import dev.bytecodec.spi.Bounds;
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
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The cursor over UTF-8 JSON, and the reading of its structure. Strings and numbers are read by the
 * classes beside it, which share its fields.
 *
 * <p>White space is skipped by whoever meets it, so that input without any pays one comparison a
 * token. The methods are kept small for the JIT to inline, with their rare cases {@link OutOfLine}.
 */
public final class JsonReader extends WireReader {
  /** What {@link #token} returns at the end of the input. */
  static final int END = -1;

  private static final int NULL = 'n' | 'u' << 8 | 'l' << 16 | 'l' << 24;
  private static final long TRUE = 't' | 'r' << 8 | 'u' << 16 | 'e' << 24;
  private static final long FALSE = 'f' | 'a' << 8 | 'l' << 16 | 's' << 24 | (long) 'e' << 32;

  private static final byte[] CLOSED = {};

  byte[] buf;
  int start;
  int limit;
  Bounds bounds;
  final @Nullable InputOrigin origin;
  int pos;

  /**
   * The seven bytes before the limit, which spare {@link #word} a second access to the array: each
   * one that is inlined is dear to compile. Any that lie before the start are shifted out unseen.
   * With eight, the word at the limit would need a shift of 64, which does nothing.
   */
  private long tail;

  private int levelsLeft;

  private @Nullable Scratch scratch;

  JsonReader(byte[] buf, int start, int limit, Bounds bounds, @Nullable InputOrigin origin) {
    this.origin = origin;
    begin(buf, start, limit, bounds);
  }

  /** Starts on a document, when new or closed. */
  void begin(byte[] buf, int start, int limit, Bounds bounds) {
    this.buf = buf;
    this.start = start;
    this.limit = limit;
    this.bounds = bounds;
    this.pos = start;
    this.tail =
        limit >= 8
            ? Words.getLong(buf, limit - 8) >>> 8
            : Words.getPadded(buf, 0, limit) << (56 - 8 * limit);
    this.levelsLeft = bounds.maxDepth();
    Budget.setInputSize(this, limit - start);
  }

  boolean isClosed() {
    return buf == CLOSED;
  }

  /** Makes the reader start at the given depth, as it does for an element of a streamed array. */
  JsonReader inside(int depth) {
    levelsLeft -= depth;
    return this;
  }

  int depth() {
    return bounds.maxDepth() - levelsLeft;
  }

  /** Moves to the next byte that is not white space and returns it, unconsumed, or {@link #END}. */
  int token() {
    int at = pos;
    if (at < limit) {
      int b = buf[at];
      if (b > ' ') {
        return b;
      }
    }
    return tokenAfterSpace();
  }

  /** This wrapper must stay: C2 would inline an {@link OutOfLine} method into its direct caller. */
  private int tokenAfterSpace() {
    return Spaces.token(this);
  }

  /**
   * Returns the eight bytes at an index, with zeros for those past the limit. The index must not be
   * past it.
   */
  long word(int at) {
    return at <= limit - 8 ? Words.getLong(buf, at) : tail >>> (8 * (at + 7 - limit));
  }

  Scratch scratch() {
    Scratch held = scratch;
    if (held == null) {
      held = Scratch.acquire();
      scratch = held;
    }
    return held;
  }

  @Override
  public ValueKind peek() {
    return switch (token()) {
      case '{' -> ValueKind.MAP;
      case '[' -> ValueKind.SEQUENCE;
      case '"' -> ValueKind.STRING;
      case 't', 'f' -> ValueKind.BOOLEAN;
      case 'n' -> ValueKind.NULL;
      case '-', '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> ExactNumbers.kind(this);
      default -> throw JsonErrors.unexpected(this, pos, "a value");
    };
  }

  @Override
  public boolean tryNull() {
    if (token() != 'n') {
      return false;
    }
    int at = pos;
    if ((int) word(at) != NULL) {
      throw JsonErrors.badLiteral(this, "null");
    }
    pos = at + 4;
    return true;
  }

  @Override
  public boolean readBoolean() {
    // Bit 1 of the first letter tells the two apart, where a branch would be a coin toss.
    int falsehood = (token() >> 1) & 1;
    int at = pos;
    long expected = TRUE ^ ((TRUE ^ FALSE) & -falsehood);
    if ((word(at) ^ expected) << (32 - 8 * falsehood) != 0) {
      throw JsonErrors.notBoolean(this);
    }
    pos = at + 4 + falsehood;
    return falsehood == 0;
  }

  @Override
  public byte readByte() {
    return (byte) OtherNumbers.readInteger(this, Byte.MIN_VALUE, Byte.MAX_VALUE);
  }

  @Override
  public short readShort() {
    return (short) OtherNumbers.readInteger(this, Short.MIN_VALUE, Short.MAX_VALUE);
  }

  @Override
  public int readInt() {
    return CommonNumbers.readInt(this);
  }

  @Override
  public long readLong() {
    return CommonNumbers.readLong(this);
  }

  @Override
  public float readFloat() {
    return (float) CommonNumbers.readFloating(this, true);
  }

  @Override
  public double readDouble() {
    return CommonNumbers.readFloating(this, false);
  }

  @Override
  public BigInteger readBigInteger() {
    return ExactNumbers.readBigInteger(this);
  }

  @Override
  public BigDecimal readBigDecimal() {
    return ExactNumbers.readBigDecimal(this);
  }

  @Override
  public Number readNumber() {
    return ExactNumbers.readNumber(this);
  }

  @Override
  public String readNumberText() {
    return ExactNumbers.readText(this);
  }

  @Override
  public @Nullable Slice tryBorrowString() {
    if (token() != '"') {
      return null;
    }
    int quote = pos;
    if (StringDecoder.skip(this, quote + 1)) {
      pos = quote;
      return null;
    }
    return lend(quote + 1, pos - 1);
  }

  @Override
  public Slice sliceSince(long mark) {
    return lend(Spaces.skip(this, (int) mark), pos);
  }

  private Slice lend(int from, int to) {
    return origin != null && origin.isPart()
        ? new Slice(Arrays.copyOfRange(buf, from, to), 0, to - from)
        : new Slice(buf, from, to);
  }

  @Override
  public String readString() {
    if (token() != '"') {
      throw wrongType("a string");
    }
    return StringScanner.read(this);
  }

  @Override
  public byte[] readBytes() {
    return TextReader.readBase64(this);
  }

  @Override
  public <T> T readText(TextForm<T> form) {
    return token() == '"' ? TextReader.read(this, form) : TextReader.readNumber(this, form);
  }

  @Override
  public int findName(NameTable names) {
    return NameFinder.findValue(this, (JsonNameTable) names);
  }

  @Override
  public void skipValue() {
    Skipper.skipValue(this);
  }

  @Override
  public int elementsLeftHint() {
    return CommaCounter.elementsLeft(this);
  }

  @Override
  public boolean beginSeq() {
    if (token() != '[') {
      throw wrongType("an array");
    }
    return open(']');
  }

  @Override
  public boolean nextElement() {
    return next(']');
  }

  @Override
  public boolean beginMap() {
    if (token() != '{') {
      throw wrongType("an object");
    }
    return open('}');
  }

  @Override
  public boolean nextEntry() {
    return next('}');
  }

  boolean open(char closer) {
    if (levelsLeft == 0) {
      throw JsonErrors.tooDeep(this);
    }
    pos++;
    if (token() == closer) {
      pos++;
      return false;
    }
    levelsLeft--;
    return true;
  }

  boolean next(char closer) {
    int token = token();
    if (token == ',') {
      pos++;
      return true;
    }
    if (token != closer) {
      throw JsonErrors.noSeparator(this, closer);
    }
    pos++;
    levelsLeft++;
    return false;
  }

  @Override
  public String readKey() {
    toKey();
    String key = StringScanner.read(this);
    passColon();
    return key;
  }

  @Override
  public void skipKey() {
    toKey();
    StringScanner.skip(this);
    passColon();
  }

  @Override
  public <T> T readKeyAs(TextForm<T> form) {
    toKey();
    T key = TextReader.readKey(this, form);
    passColon();
    return key;
  }

  @Override
  public int findKey(NameTable names) {
    return NameFinder.findKey(this, (JsonNameTable) names);
  }

  void toKey() {
    if (token() != '"') {
      throw JsonErrors.noKey(this);
    }
  }

  /**
   * Consumes a colon, and the one space that pretty printers put after it. The value can then be
   * read without skipping white space first.
   */
  void passColon() {
    if (token() != ':') {
      throw JsonErrors.unexpected(this, pos, "':'");
    }
    if (++pos < limit && buf[pos] == ' ') {
      pos++;
    }
  }

  @Override
  public boolean keyIs(Name name) {
    return KeyGuesses.takeAt(this, ((JsonName) name).bareKey(), pos);
  }

  @Override
  public boolean firstKeyIs(Name name) {
    JsonName key = (JsonName) name;
    if (levelsLeft == 0 || !KeyGuesses.take(this, key, key.firstKey())) {
      return false;
    }
    levelsLeft--;
    return true;
  }

  @Override
  public boolean nextKeyIs(Name name) {
    JsonName key = (JsonName) name;
    return KeyGuesses.take(this, key, key.laterKey());
  }

  @Override
  public int peekKeyHint() {
    return KeyGuesses.hint(this);
  }

  @Override
  public int nextKeyHint() {
    return KeyGuesses.hintAfterComma(this);
  }

  @Override
  public boolean hintedKeyIs(Name name) {
    JsonName key = (JsonName) name;
    return KeyGuesses.takeAt(this, key.hintedKey(), pos + key.hintedFrom());
  }

  @Override
  public boolean skipUnknownEntry(NameTable names, int hint) {
    return (byte) hint == '"'
        && !((JsonNameTable) names).mayHave(hint)
        && Skipper.skipEntry(this, pos + 1);
  }

  /**
   * A mark has the index in its low half, and in its high half how many more levels may be opened.
   * The index may be that of white space before the value.
   */
  @Override
  public long mark() {
    return (long) levelsLeft << 32 | pos;
  }

  @Override
  public long endMark() {
    return pos - 1L;
  }

  @Override
  public void rewind(long mark) {
    pos = (int) mark;
    levelsLeft = (int) (mark >>> 32);
  }

  @Override
  public void finish() {
    if (pos < limit && token() != END) {
      throw JsonErrors.moreAfterDocument(this);
    }
  }

  @Override
  public ReadFailure wrongType(String expected) {
    return JsonErrors.wrongType(this, expected);
  }

  @Override
  public List<Location> locate(long[] marks) {
    return Locator.locate(this, marks);
  }

  @Override
  public void close() {
    if (scratch != null) {
      scratch.release();
      scratch = null;
    }
    // A kept reader must hold on to neither the input nor the caller's state.
    Attachments.clear(this);
    buf = CLOSED;
  }
}
