package dev.bytecodec.kit.tree;

import dev.bytecodec.internal.message.Expected;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.NameTable;
import dev.bytecodec.spi.TextForm;
import dev.bytecodec.spi.ValueKind;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The reader of a document that has been parsed into {@link TreeNode}s. It converts numbers
 * exactly, checks their limits and the depth, and works out the places of failures.
 *
 * <p>Each format has a public, final subclass of its own, since a codec tells formats apart by the
 * classes of their readers. It needs only a constructor. A {@code RawValue} is then kept as JSON;
 * to keep it in the format, override {@link #sliceSince} and print the node that {@code nodeAt}
 * gives.
 */
public abstract class TreeReader extends TreeCursor {
  /**
   * Makes a reader. The tree must not change afterwards.
   *
   * @param source the text that the nodes' indexes are in
   * @param after what is wrong with the input after the root, if anything
   */
  protected TreeReader(SourceText source, TreeNode root, @Nullable FaultNode after, Bounds bounds) {
    super(source, root, after, bounds);
  }

  @Override
  public final ValueKind peek() {
    return next().kind();
  }

  @Override
  public final boolean tryNull() {
    boolean isNull = next().as(ValueKind.NULL).kind() == ValueKind.NULL;
    if (isNull) {
      advance();
    }
    return isNull;
  }

  private TreeNode take(ValueKind kind, String expected) {
    TreeNode node = nextAs(kind);
    if (node.kind() != kind) {
      throw wrongType(expected);
    }
    advance();
    return node;
  }

  @Override
  public final boolean readBoolean() {
    return take(ValueKind.BOOLEAN, Expected.A_BOOLEAN).isTrue();
  }

  @Override
  public final byte readByte() {
    return TreeNumbers.read(this, Byte.class);
  }

  @Override
  public final short readShort() {
    return TreeNumbers.read(this, Short.class);
  }

  @Override
  public final int readInt() {
    return TreeNumbers.read(this, Integer.class);
  }

  @Override
  public final long readLong() {
    return TreeNumbers.read(this, Long.class);
  }

  @Override
  public final float readFloat() {
    return TreeNumbers.read(this, Float.class);
  }

  @Override
  public final double readDouble() {
    return TreeNumbers.read(this, Double.class);
  }

  @Override
  public final BigInteger readBigInteger() {
    return TreeNumbers.read(this, BigInteger.class);
  }

  @Override
  public final BigDecimal readBigDecimal() {
    return TreeNumbers.read(this, BigDecimal.class);
  }

  @Override
  public final Number readNumber() {
    return TreeNumbers.read(this, Number.class);
  }

  @Override
  public final String readNumberText() {
    // A number that is also text keeps its spelling, whatever its value would be.
    TreeNode typed = next();
    if (typed.isNumber() && typed.as(ValueKind.STRING).kind() == ValueKind.STRING) {
      TreeNumbers.checkLength(this, typed);
      advance();
      return typed.text();
    }
    TreeNode number = TreeNumbers.next(this, Number.class);
    advance();
    return number.text();
  }

  @Override
  public final String readString() {
    return take(ValueKind.STRING, "a string").text();
  }

  @Override
  public final byte[] readBytes() {
    return TreeTexts.readBytes(this);
  }

  @Override
  public final <T> T readText(TextForm<T> form) {
    return TreeTexts.read(this, form);
  }

  @Override
  public final int findName(NameTable names) {
    return ((TreeFormat.TextNameTable) names).find(readString());
  }

  @Override
  public final String readKey() {
    String key = TreeTexts.key(this, "a string, a number or a boolean").text();
    advance();
    return key;
  }

  @Override
  public final String readKeyLabel() {
    String label = TreeErrors.label(next());
    skipKey();
    return label;
  }

  @Override
  public final void skipKey() {
    if (next().isContainer()) {
      skipValue();
    } else {
      advance();
    }
  }

  @Override
  public final <T> T readKeyAs(TextForm<T> form) {
    return TreeTexts.readKey(this, form);
  }

  @Override
  public final int findKey(NameTable names) {
    if (next().isContainer()) {
      skipValue();
      return NameTable.UNKNOWN;
    }
    return ((TreeFormat.TextNameTable) names).find(readKey());
  }
}
