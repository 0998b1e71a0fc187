package dev.bytecodec.kit.tree;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.internal.number.FloatPrinter;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.Name;
import dev.bytecodec.spi.TextForm;
import dev.bytecodec.spi.ValueKind;
import dev.bytecodec.spi.WireWriter;
import dev.bytecodec.spi.WriteFailure;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Collects a document as {@link TreeNode}s, and has a public, final subclass {@link #print} it.
 *
 * <p>In that tree a number is spelled as in JSON, or as {@code NaN}, {@code Infinity} or {@code
 * -Infinity}. Bytes have their base64 as text. Keys are strings. A key or value with a text form is
 * a {@link TextFormNode}. No string has half of a surrogate pair, and the depth is within the
 * limit.
 */
public abstract class TreeWriter extends WireWriter {
  private final int maxDepth;
  private final int maxNumberLength;
  private final TreeNode document = TreeNode.sequence(0);
  private final Deque<TreeNode> above = new ArrayDeque<>();
  private TreeNode open = document;
  private byte[] printed = new byte[0];

  /** For subclasses. */
  protected TreeWriter(Bounds bounds) {
    this.maxDepth = bounds.maxDepth();
    this.maxNumberLength = bounds.maxNumberLength();
  }

  /**
   * Returns the text of a document.
   *
   * @throws WriteFailure with its whole path, for what the format cannot hold
   */
  protected abstract String print(TreeNode root);

  /**
   * Returns whether a map may have a key more than once, as by default. If not, that is a {@link
   * WriteFailure}.
   */
  protected boolean allowsRepeatedKeys() {
    return true;
  }

  /**
   * Returns whether a {@code BigDecimal} is spelled without an exponent where that keeps its scale,
   * for the sake of other readers of the format. By default it is not.
   */
  protected boolean wantsPlainDecimals() {
    return false;
  }

  /** Plain digits keep any scale that is not negative, but must be few enough to be read back. */
  private String spell(BigDecimal value) {
    if (wantsPlainDecimals() && value.scale() >= 0 && value.scale() < maxNumberLength) {
      String plain = value.toPlainString();
      if (plain.length() <= maxNumberLength) {
        return plain;
      }
    }
    return value.toString();
  }

  private static void checkKeys(List<TreeNode> items) {
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < items.size(); i += 2) {
      String key = items.get(i).text();
      if (!seen.add(key)) {
        throw new WriteFailure("the format cannot hold a key twice").underKey(key);
      }
    }
  }

  /**
   * Writes a value that is a tree already, as {@link #tryWriteRaw} may have. Nothing in it is
   * checked.
   */
  protected final void write(TreeNode value) {
    open.add(value);
  }

  private void writeChecked(TreeNode string) {
    if (SourceText.indexOfHalfPair(string.text()) >= 0) {
      throw new WriteFailure("the string has half of a surrogate pair, which UTF-8 cannot hold");
    }
    write(string);
  }

  @Override
  public final void writeNull() {
    write(TreeNode.nullValue(0));
  }

  @Override
  public final void writeBoolean(boolean value) {
    write(TreeNode.bool(value, 0));
  }

  @Override
  public final void writeInt(int value) {
    writeLong(value);
  }

  @Override
  public final void writeLong(long value) {
    write(new TreeNode(ValueKind.INTEGER, Long.toString(value), 0));
  }

  @Override
  public final void writeFloat(float value) {
    write(
        TreeNode.number(
            Float.isFinite(value) ? FloatPrinter.toString(value) : Float.toString(value), 0));
  }

  @Override
  public final void writeDouble(double value) {
    write(
        TreeNode.number(
            Double.isFinite(value) ? FloatPrinter.toString(value) : Double.toString(value), 0));
  }

  @Override
  public final void writeBigInteger(BigInteger value) {
    write(TreeNode.number(value.toString(), 0));
  }

  @Override
  public final void writeBigDecimal(BigDecimal value) {
    write(TreeNode.number(spell(value), 0));
  }

  @Override
  public final void writeString(String value) {
    writeChecked(TreeNode.string(value, 0));
  }

  @Override
  public final void writeBytes(byte[] value) {
    write(new TreeNode(ValueKind.BYTES, Base64.getEncoder().encodeToString(value), 0));
  }

  @Override
  public final <T> void writeText(TextForm<T> form, T value) {
    String text = form.print(value);
    boolean isUsualDecimal = value instanceof BigDecimal decimal && text.equals(decimal.toString());
    writeChecked(new TextFormNode(value, isUsualDecimal ? spell((BigDecimal) value) : text));
  }

  @Override
  public final void writeName(Name name) {
    writeString(((TreeFormat.TextName) name).text());
  }

  @Override
  public final void beginSeq(int size) {
    begin(TreeNode.sequence(0));
  }

  @Override
  public final void beginMap(int size) {
    begin(TreeNode.map(0));
  }

  private void begin(TreeNode container) {
    if (above.size() == maxDepth) {
      throw WriteFailure.tooDeep(maxDepth);
    }
    write(container);
    above.push(open);
    open = container;
  }

  @Override
  public final void beginElement(int index) {}

  @Override
  public final void writeField(Name name, int index) {
    writeName(name);
  }

  @Override
  public final void writeKey(String key, int index) {
    writeString(key);
  }

  @Override
  public final <T> void writeKeyAs(TextForm<T> form, T key, int index) {
    writeText(form, key);
  }

  @Override
  public final void endSeq(int count) {
    open = above.pop();
  }

  @Override
  public final void endMap(int count) {
    if (!allowsRepeatedKeys()) {
      checkKeys(open.items());
    }
    open = above.pop();
  }

  @Override
  public final int finish() {
    printed = print(document.items().get(0)).getBytes(UTF_8);
    return printed.length;
  }

  @Override
  public final byte[] buffer() {
    return printed;
  }
}
