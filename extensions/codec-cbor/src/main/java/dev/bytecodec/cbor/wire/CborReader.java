package dev.bytecodec.cbor.wire;

import dev.bytecodec.kit.binary.BinaryReader;
import dev.bytecodec.kit.binary.Item;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.Slice;
import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Reads CBOR. What is its own are tags, indefinite lengths and simple values. */
public final class CborReader extends BinaryReader {
  private static final int[] HEADS = Codes.table();

  /** The simple values below it have no two-byte form. */
  private static final int FIRST_LONG_SIMPLE = 32;

  CborReader(byte[] bytes, int from, int to, Bounds bounds) {
    super(HEADS, bytes, from, to, bounds);
  }

  int byteAt(int at) {
    return (int) unsignedAt(at, 1);
  }

  boolean isTagAt(int at) {
    return (byteAt(at) & Codes.MAJOR_BITS) == Codes.TAG;
  }

  @Override
  protected Item otherAt(int start) {
    // A loop, so that a run of tags cannot exhaust the stack.
    int at = start;
    while (isTagAt(at)) {
      long tag = tagAt(at);
      at += 1 + widthOfTagAt(at);
      Item known = Tags.read(this, tag, at);
      if (known != null) {
        return known;
      }
    }
    return at == start ? untaggedAt(at) : itemAt(at);
  }

  @Override
  protected @Nullable Object meaningAt(int start) {
    for (int at = start; isTagAt(at); at += 1 + widthOfTagAt(at)) {
      Object meaning = Meanings.of(this, tagAt(at), start);
      if (meaning != null) {
        return meaning;
      }
    }
    return null;
  }

  private long tagAt(int at) {
    int width = widthOfTagAt(at);
    return width == 0 ? byteAt(at) - Codes.TAG : unsignedAt(at + 1, width);
  }

  /** Returns how many bytes follow the first one of a tag. */
  private int widthOfTagAt(int at) {
    int info = byteAt(at) - Codes.TAG;
    if (info > Codes.ONE_BYTE + 3) {
      throw reserved(at);
    }
    return info < Codes.ONE_BYTE ? 0 : 1 << (info - Codes.ONE_BYTE);
  }

  private Item untaggedAt(int at) {
    int first = byteAt(at);
    return switch (first) {
      case Codes.BYTES + Codes.INDEFINITE -> chunksAt(at, Codes.BYTES, Item.Kind.BYTES);
      case Codes.TEXT + Codes.INDEFINITE -> chunksAt(at, Codes.TEXT, Item.Kind.TEXT);
      case Codes.ARRAY + Codes.INDEFINITE -> new Item(Item.Kind.SEQUENCE, Item.UNTIL_BREAK, at + 1);
      case Codes.MAP + Codes.INDEFINITE -> new Item(Item.Kind.MAP, Item.UNTIL_BREAK, at + 1);
      case Codes.SIMPLE + Codes.ONE_BYTE -> {
        if (byteAt(at + 1) < FIRST_LONG_SIMPLE) {
          throw malformed("a simple value below 32 is written in two bytes");
        }
        yield simple(byteAt(at + 1), at + 2);
      }
      default -> {
        if (first < Codes.SIMPLE || first >= Codes.FALSE) {
          throw reserved(at);
        }
        yield simple(first - Codes.SIMPLE, at + 1);
      }
    };
  }

  private static Item simple(int value, int end) {
    return new Item(Item.Kind.OPAQUE, "the simple value " + value, end);
  }

  /** Joins the chunks of a string. Each is checked alone, so none may end inside a character. */
  private Item chunksAt(int start, int major, Item.Kind kind) {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    int at = start + 1;
    for (int first = byteAt(at); first != Codes.BREAK; first = byteAt(at)) {
      if ((first & Codes.MAJOR_BITS) != major || first == major + Codes.INDEFINITE) {
        throw malformed("a chunk is not a string of the same kind with a definite length");
      }
      Slice chunk = (Slice) itemAt(at).value();
      joined.write(chunk.bytes(), chunk.from(), chunk.to() - chunk.from());
      at = chunk.to();
    }
    return new Item(kind, new Slice(joined.toByteArray(), 0, joined.size()), at + 1);
  }

  private ReadFailure reserved(int at) {
    return malformed("no CBOR value starts with this byte")
        .found(HexFormat.of().withUpperCase().toHexDigits((byte) byteAt(at)));
  }
}
