package dev.bytecodec.kit.tree;

import dev.bytecodec.spi.ValueKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * One key or value of a document, with its place in the input. A parser makes scalars with the
 * static methods, and fills sequences and maps with {@link #add}. A node may stand at several
 * places in a tree, but not inside itself.
 *
 * <p>A node is of one kind. Where the format leaves the kind to whoever reads it, a subclass
 * overrides {@link #as}, as {@link PlainScalar} does.
 */
public class TreeNode {
  /**
   * Shared strings for values of one character. Input can hold more of those than of any other, and
   * each string would be larger than its node.
   */
  private static final String[] ONE_CHARACTER = new String[128];

  static {
    for (char c = 0; c < ONE_CHARACTER.length; c++) {
      ONE_CHARACTER[c] = String.valueOf(c);
    }
  }

  private final ValueKind kind;
  private final String text;
  private final int start;
  private final List<TreeNode> items;
  private int end;

  /**
   * Makes a node, which is empty if it is a sequence or map.
   *
   * @param text a string's content, the base64 of bytes, or any other scalar as it is spelled
   * @param start the index of its first character in {@link SourceText#text}
   */
  public TreeNode(ValueKind kind, String text, int start) {
    this.kind = kind;
    this.text = shared(text);
    this.start = start;
    this.end = start;
    this.items =
        kind == ValueKind.SEQUENCE || kind == ValueKind.MAP ? new ArrayList<>(0) : List.of();
  }

  /**
   * Returns equal text, which is the same object each time if it is empty or one ASCII character. A
   * parser that keeps text outside of nodes saves memory with it.
   */
  public static String shared(String text) {
    if (text.length() == 1 && text.charAt(0) < ONE_CHARACTER.length) {
      return ONE_CHARACTER[text.charAt(0)];
    }
    return text.isEmpty() ? "" : text;
  }

  /** Returns a string, which no reader takes as another kind. */
  public static TreeNode string(String text, int start) {
    return new TreeNode(ValueKind.STRING, text, start);
  }

  /**
   * Returns a number that the format has found well-formed, in any spelling of {@link Numerals}.
   */
  public static TreeNode number(String spelled, int start) {
    return new TreeNode(
        Numerals.isInteger(spelled) ? ValueKind.INTEGER : ValueKind.DECIMAL, spelled, start);
  }

  /** Returns true or false. */
  public static TreeNode bool(boolean value, int start) {
    return new TreeNode(ValueKind.BOOLEAN, String.valueOf(value), start);
  }

  /** Returns a node for null. */
  public static TreeNode nullValue(int start) {
    return new TreeNode(ValueKind.NULL, "null", start);
  }

  /** Returns a sequence to {@link #add} elements to. */
  public static TreeNode sequence(int start) {
    return new TreeNode(ValueKind.SEQUENCE, "", start);
  }

  /** Returns a map to {@link #add} keys and values to. */
  public static TreeNode map(int start) {
    return new TreeNode(ValueKind.MAP, "", start);
  }

  /** Returns what this is to a reader that takes any kind, and what it is skipped as. */
  public final ValueKind kind() {
    return kind;
  }

  /**
   * Returns this node as a reader should see it that wants a kind: a node of that kind, a {@link
   * FaultNode} that says why there is none, or any other node for the usual "expected …, found …".
   * Either kind of number does for the other. The answer for a kind must always be the same.
   */
  public TreeNode as(ValueKind wanted) {
    return this;
  }

  /** Returns the text of a scalar. */
  public final String text() {
    return text;
  }

  /** Returns the index in the source at which a problem with this node is shown. */
  public final int start() {
    return start;
  }

  /** Returns the index in the source at which something that this node lacks is shown. */
  public final int end() {
    return end;
  }

  /** Sets the {@link #end}, which is the start until then, and returns this node. */
  public final TreeNode endAt(int index) {
    end = index;
    return this;
  }

  /**
   * Returns the elements of a sequence, or the keys and values of a map by turns. It is the node's
   * own list, which a parser or printer may change. A scalar's is empty and fixed.
   */
  public final List<TreeNode> items() {
    return items;
  }

  /** Adds an element, a key or a value, and returns this node. */
  public final TreeNode add(TreeNode item) {
    items.add(item);
    return this;
  }

  /** Returns whether this node and all below it are more than so many. It stops counting there. */
  public final boolean hasMoreNodesThan(int count) {
    return countDown(count) < 0;
  }

  private int countDown(int from) {
    int left = from - 1;
    for (int i = 0; i < items.size() && left >= 0; i++) {
      left = items.get(i).countDown(left);
    }
    return left;
  }

  /** Returns whether this is a sequence or a map. */
  public final boolean isContainer() {
    return kind == ValueKind.SEQUENCE || kind == ValueKind.MAP;
  }

  /** Returns whether this is a number of either kind. */
  public final boolean isNumber() {
    return kind == ValueKind.INTEGER || kind == ValueKind.DECIMAL;
  }

  /** Returns whether this boolean is true, in whatever case it is spelled. */
  final boolean isTrue() {
    return text.toLowerCase(Locale.ROOT).equals("true");
  }
}
