package dev.bytecodec.kit.untyped;

import dev.bytecodec.kit.tree.FaultNode;
import dev.bytecodec.kit.tree.Numerals;
import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.schema.WireField;
import dev.bytecodec.spi.ValueKind;
import dev.bytecodec.spi.WriteFailure;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Checks that a document reads back as the value that was written. A writer prints its tree, has a
 * {@link Shaper} shape the result, and compares the two trees here. It then needs no list of all
 * that its format cannot hold. This class is immutable and thread-safe.
 */
public final class ReadBack {
  private final String format;

  /**
   * Makes a check.
   *
   * @param format the subject of a message, such as "a form"
   */
  public ReadBack(String format) {
    this.format = format;
  }

  /**
   * Returns the first difference between the written tree and the one read back, as a failure with
   * its path for the caller to throw, or null if there is none.
   */
  public @Nullable WriteFailure compare(TreeNode written, TreeNode read) {
    ValueKind kind = written.kind() == ValueKind.BYTES ? ValueKind.STRING : written.kind();
    boolean viewed =
        read instanceof AdapterInput && (!written.isContainer() || kind == read.kind());
    TreeNode back = viewed ? read.as(kind) : read;
    if (back instanceof FaultNode
        || (back.kind() != kind && !(back.isNumber() && written.isNumber()))) {
      return differs(describe(written), describe(back));
    }
    return switch (kind) {
      case MAP -> compareEntries(written, back);
      case SEQUENCE -> compareItems(written.items(), back.items());
      case INTEGER, DECIMAL ->
          Numerals.toJson(written.text()).equals(Numerals.toJson(back.text()))
              ? null
              : differs("this number", "another");
      default -> written.text().equals(back.text()) ? null : differs("this text", "other text");
    };
  }

  private @Nullable WriteFailure compareItems(List<TreeNode> written, List<TreeNode> read) {
    if (written.size() != read.size()) {
      return differs("a list of " + written.size(), "one of " + read.size());
    }
    for (int i = 0; i < written.size(); i++) {
      WriteFailure failure = compare(written.get(i), read.get(i));
      if (failure != null) {
        return failure.underIndex(i);
      }
    }
    return null;
  }

  private @Nullable WriteFailure compareEntries(TreeNode written, TreeNode read) {
    Map<String, TreeNode> left = new HashMap<>();
    for (int i = 0; i < read.items().size(); i += 2) {
      String key = read.items().get(i).text();
      if (left.put(key, read.items().get(i + 1)) != null) {
        return differs("this key", "a repeated one").underKey(key);
      }
    }
    ObjectKeys keys = read instanceof ShapedObject object ? object.keys : ObjectKeys.NONE;
    for (int i = 0; i < written.items().size(); i += 2) {
      String key = written.items().get(i).text();
      TreeNode value = written.items().get(i + 1);
      TreeNode back = left.remove(key);
      WriteFailure failure =
          back == null ? lost(keys.find(key), value, written) : compare(value, back);
      if (failure != null) {
        return failure.underKey(key);
      }
    }
    return left.isEmpty() ? null : differs("this object", "one with more keys");
  }

  private @Nullable WriteFailure lost(@Nullable WireField field, TreeNode value, TreeNode object) {
    return ImpliedValues.isNeedlessNull(field, value, object)
        ? null
        : differs(describe(value) + " under this key", "absent, or under another key");
  }

  private WriteFailure differs(String written, String read) {
    return new WriteFailure(format + " cannot hold " + written + ": it would read back as " + read);
  }

  private static String describe(TreeNode node) {
    if (node instanceof FaultNode) {
      return "an error";
    }
    return switch (node.kind()) {
      case NULL -> "null";
      case BOOLEAN -> "a boolean";
      case INTEGER, DECIMAL -> "a number";
      case STRING, BYTES -> node.text().isEmpty() ? "an empty string" : "a string";
      case SEQUENCE -> node.items().isEmpty() ? "an empty list" : "a list";
      case MAP -> node.items().isEmpty() ? "an empty object" : "an object";
    };
  }
}
