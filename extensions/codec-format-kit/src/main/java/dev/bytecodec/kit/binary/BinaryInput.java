package dev.bytecodec.kit.binary;

import dev.bytecodec.internal.bytes.Words;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.ReadFailure.Reason;
import dev.bytecodec.spi.Slice;
import org.jspecify.annotations.Nullable;

/** The bytes of a document, a place in them, and the decoding of any item at an index. */
abstract class BinaryInput extends BufferReader {
  final byte[] buf;
  final int start;
  final int limit;
  final Bounds bounds;
  int pos;
  private final int[] heads;

  BinaryInput(int[] heads, byte[] buf, int start, int limit, Bounds bounds) {
    this.heads = heads;
    this.buf = buf;
    this.start = start;
    this.limit = limit;
    this.bounds = bounds;
    this.pos = start;
  }

  /**
   * Decodes the item at an index, whose first byte has the type {@link Heads#OTHER}. The index may
   * be the end of the input, where {@link #unsignedAt} fails as it should.
   *
   * @throws ReadFailure if the item is malformed or beyond a limit
   */
  protected abstract Item otherAt(int at);

  /**
   * Returns what the format says that the number or bytes at an index stand for, such as a count of
   * days, or null if they stand for themselves. The answer is a {@code LocalDate}, or a {@code
   * String} that completes "found …". Such an item can still be read as a number or as bytes, but
   * is refused as any other time and as a UUID.
   */
  protected @Nullable Object meaningAt(int at) {
    return null;
  }

  /** Returns the limits of this reader. */
  public final Bounds bounds() {
    return bounds;
  }

  /** Returns the entry of the first byte at an index; at the limit, that of no known type. */
  final int headAt(int at) {
    return at < limit ? heads[buf[at] & 0xFF] : Heads.OTHER;
  }

  /** Returns the argument of the head at an index. One of eight bytes may look negative. */
  final long argument(int head, int at) {
    int width = Heads.width(head);
    return width == 0 ? Heads.immediate(head) : unsignedAt(at + 1, width);
  }

  /**
   * Returns the big-endian number in the 1 to 8 bytes at an index, or fails if the input ends
   * before them.
   */
  public final long unsignedAt(int at, int width) {
    long word = at <= limit - 8 ? Words.getLong(buf, at) : lastWord(at, width);
    return Long.reverseBytes(word) >>> (Long.SIZE - 8 * width);
  }

  private long lastWord(int at, int width) {
    return Words.getPadded(buf, at, endOf(at, width));
  }

  /** Returns the index after so many bytes, an unsigned number, having checked that they exist. */
  final int endOf(int from, long length) {
    if (length < 0 || length > limit - from) {
      throw BinaryErrors.cutOff(this);
    }
    return from + (int) length;
  }

  /**
   * Returns so many bytes in place, or fails if the input ends before them. The length is unsigned.
   */
  public final Slice sliceAt(int from, long length) {
    return new Slice(buf, from, endOf(from, length));
  }

  /** Returns the size of the sequence or map at an index. Each item in it takes a byte at least. */
  final int size(int head, int at) {
    long size = argument(head, at);
    int room = limit - (at + 1 + Heads.width(head));
    if (size < 0 || size > (Heads.type(head) == Heads.MAP ? room >> 1 : room)) {
      throw BinaryErrors.tooManyItems(this, size);
    }
    return (int) size;
  }

  final Item item() {
    return itemAt(pos);
  }

  /** Decodes and checks the item at an index. Of a sequence or map, that is only the head. */
  public final Item itemAt(int at) {
    int head = headAt(at);
    long argument = argument(head, at);
    int end = endOf(at, 1L + Heads.width(head));
    return switch (Heads.type(head)) {
      case Heads.UNSIGNED, Heads.SIGNED, Heads.NEGATED ->
          new Item(Item.Kind.INTEGER, BinaryNumbers.integerOf(head, argument), end);
      case Heads.FLOAT -> new Item(Item.Kind.DECIMAL, BinaryNumbers.floatOf(head, argument), end);
      case Heads.NULL -> new Item(Item.Kind.NULL, "", end);
      case Heads.BOOLEAN -> new Item(Item.Kind.BOOLEAN, argument != 0, end);
      case Heads.TEXT -> {
        Slice text = sliceAt(end, argument);
        checkUtf8(text.from(), text.to());
        yield new Item(Item.Kind.TEXT, text, text.to());
      }
      case Heads.BYTES -> new Item(Item.Kind.BYTES, sliceAt(end, argument), endOf(end, argument));
      case Heads.SEQUENCE -> new Item(Item.Kind.SEQUENCE, size(head, at), end);
      case Heads.MAP -> new Item(Item.Kind.MAP, size(head, at), end);
      case Heads.BREAK -> throw malformed("a break stands where a value should");
      default -> otherAt(at);
    };
  }

  /** Returns the failure for a value that breaks the format's rules. */
  public final ReadFailure malformed(String how) {
    return new ReadFailure(Reason.SYNTAX, mark()).summary(how);
  }

  final void checkUtf8(int from, int to) {
    int at = Utf8Text.firstMalformed(buf, from, to);
    if (at >= 0) {
      throw BinaryErrors.notUtf8(this, at, to);
    }
  }

  /** Decodes text that is not all ASCII. */
  final String decodeText(int from, int to) {
    String text = decodeUtf8(buf, from, to);
    if (text == null) {
      throw BinaryErrors.notUtf8(this, Utf8Text.firstMalformed(buf, from, to), to);
    }
    return text;
  }
}
