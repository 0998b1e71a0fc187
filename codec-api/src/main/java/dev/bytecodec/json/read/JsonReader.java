package dev.bytecodec.json.read;

import dev.bytecodec.bytes.Scratch;
import dev.bytecodec.bytes.Words;
import dev.bytecodec.json.name.JsonName;
import dev.bytecodec.json.name.JsonNameTable;
import dev.bytecodec.json.name.Literal;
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
 * token. The methods are kept small for the JIT to inline, with their rare cases in methods of
 * their own.
 */
public final class JsonReader extends WireReader {
  /** What {@link #token} returns at the end of the input. */
  static final int END = -1;

  private static final long SPACES = ' ' * Words.ONES;
  private static final int NULL = 'n' | 'u' << 8 | 'l' << 16 | 'l' << 24;
  private static final int TRUE = 't' | 'r' << 8 | 'u' << 16 | 'e' << 24;
  private static final int ALSE = 'a' | 'l' << 8 | 's' << 16 | 'e' << 24;

  final byte[] buf;
  final int start;
  final int limit;
  final Bounds bounds;
  final @Nullable Origin origin;
  int pos;
  private int levelsLeft;
  private @Nullable Scratch scratch;

  JsonReader(byte[] buf, int start, int limit, Bounds bounds, @Nullable Origin origin) {
    this.buf = buf;
    this.start = start;
    this.limit = limit;
    this.bounds = bounds;
    this.origin = origin;
    this.pos = start;
    this.levelsLeft = bounds.maxDepth();
  }

  /** Counts so many levels as open before the first byte. */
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

  private int tokenAfterSpace() {
    int at = skipSpace(pos);
    pos = at;
    return at < limit ? buf[at] & 0xFF : END;
  }

  /** Returns the first index from {@code from} on that holds no white space. */
  int skipSpace(int from) {
    int at = from;
    while (at < limit) {
      int b = buf[at];
      if (b == '\n') {
        at = skipIndent(at + 1);
      } else if (b <= ' ' && (b == ' ' || b == '\t' || b == '\r')) {
        at++;
      } else {
        break;
      }
    }
    return at;
  }

  private int skipIndent(int from) {
    int at = from;
    long others;
    while ((others = word(at) ^ SPACES) == 0) {
      at += 8;
    }
    return at + Words.firstNonZero(others);
  }

  /** Returns the eight bytes at an index up to the limit, with zeros for those past the limit. */
  long word(int at) {
    return at <= limit - 8 ? Words.getLong(buf, at) : lastWord(at);
  }

  private long lastWord(int at) {
    if (limit < 8 || at == limit) {
      return Words.getPadded(buf, at, limit);
    }
    return Words.getLong(buf, limit - 8) >>> (8 * (at + 8 - limit));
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
    if (at > limit - 4 || Words.getInt(buf, at) != NULL) {
      throw JsonErrors.badLiteral(this, "null");
    }
    pos = at + 4;
    return true;
  }

  @Override
  public boolean readBoolean() {
    int first = token();
    int at = pos;
    if (first == 't' && at <= limit - 4 && Words.getInt(buf, at) == TRUE) {
      pos = at + 4;
      return true;
    }
    if (first == 'f' && at <= limit - 5 && Words.getInt(buf, at + 1) == ALSE) {
      pos = at + 5;
      return false;
    }
    throw JsonErrors.notBoolean(this);
  }

  @Override
  public byte readByte() {
    return (byte) NumberReader.readInteger(this, Byte.MIN_VALUE, Byte.MAX_VALUE);
  }

  @Override
  public short readShort() {
    return (short) NumberReader.readInteger(this, Short.MIN_VALUE, Short.MAX_VALUE);
  }

  @Override
  public int readInt() {
    return (int) NumberReader.readInteger(this, Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  @Override
  public long readLong() {
    return NumberReader.readInteger(this, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  @Override
  public float readFloat() {
    return (float) NumberReader.readFloating(this, true);
  }

  @Override
  public double readDouble() {
    return NumberReader.readFloating(this, false);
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
    if (StringScanner.skip(this)) {
      pos = quote;
      return null;
    }
    return lend(quote + 1, pos - 1);
  }

  @Override
  public Slice sliceSince(long mark) {
    return lend(skipSpace((int) mark), pos);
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
    if (token() != '"') {
      throw wrongType("a string");
    }
    return StringScanner.find(this, (JsonNameTable) names);
  }

  @Override
  public void skipValue() {
    Skipper.skipValue(this);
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

  private boolean open(char closer) {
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

  private boolean next(char closer) {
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
    toKey();
    int index = StringScanner.find(this, (JsonNameTable) names);
    passColon();
    return index;
  }

  private void toKey() {
    if (token() != '"') {
      throw JsonErrors.noKey(this);
    }
  }

  private void passColon() {
    if (token() != ':') {
      throw JsonErrors.unexpected(this, pos, "':'");
    }
    pos++;
  }

  @Override
  public int peekKeyHint() {
    token();
    return pos <= limit - 4 ? JsonName.hintOf(Words.getInt(buf, pos)) : 0;
  }

  @Override
  public boolean keyIs(Name name) {
    return pass(((JsonName) name).firstKey());
  }

  @Override
  public boolean nextKeyIs(Name name) {
    JsonName key = (JsonName) name;
    return pass(key.laterKey())
        || (pos < limit - 1 && buf[pos + 1] <= ' ' && SpacedKeys.nextIs(this, key.firstKey()));
  }

  private boolean pass(Literal literal) {
    int at = pos;
    if (!literal.isAt(buf, at, limit)) {
      return false;
    }
    pos = at + literal.length();
    return true;
  }

  /** A mark is the levels left, above the index. It may stand before white space. */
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
  }
}
