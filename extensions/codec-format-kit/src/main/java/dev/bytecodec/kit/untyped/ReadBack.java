package dev.bytecodec.kit.untyped;

import dev.bytecodec.kit.tree.Fault;
import dev.bytecodec.kit.tree.Node;
import dev.bytecodec.kit.tree.Numerals;
import dev.bytecodec.schema.WireField;
import dev.bytecodec.spi.ValueKind;
import dev.bytecodec.spi.WriteFailure;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Compares a value with what its document reads as. A writer that gives out only documents which
 * pass needs no list of all that its format cannot hold.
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

  /** Returns the first difference, with its path, or null if there is none. */
  public @Nullable WriteFailure compare(Node written, Node read) {
    ValueKind kind = written.kind() == ValueKind.BYTES ? ValueKind.STRING : written.kind();
    boolean viewed = read instanceof Undeclared && (!written.isContainer() || kind == read.kind());
    Node back = viewed ? read.as(kind) : read;
    if (back instanceof Fault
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

  private @Nullable WriteFailure compareItems(List<Node> written, List<Node> read) {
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

  private @Nullable WriteFailure compareEntries(Node written, Node read) {
    Map<String, Node> left = new HashMap<>();
    for (int i = 0; i < read.items().size(); i += 2) {
      String key = read.items().get(i).text();
      if (left.put(key, read.items().get(i + 1)) != null) {
        return differs("this key", "a repeated one").underKey(key);
      }
    }
    Keys keys = read instanceof ObjectNode object ? object.keys : Keys.NONE;
    for (int i = 0; i < written.items().size(); i += 2) {
      String key = written.items().get(i).text();
      Node value = written.items().get(i + 1);
      Node back = left.remove(key);
      WriteFailure failure =
          back == null ? lost(keys.find(key), value, written) : compare(value, back);
      if (failure != null) {
        return failure.underKey(key);
      }
    }
    return left.isEmpty() ? null : differs("this object", "one with more keys");
  }

  private @Nullable WriteFailure lost(@Nullable WireField field, Node value, Node object) {
    return Omissions.isNeedlessNull(field, value, object)
        ? null
        : differs(describe(value) + " under this key", "absent, or under another key");
  }

  private WriteFailure differs(String written, String read) {
    return new WriteFailure(format + " cannot hold " + written + ": it would read back as " + read);
  }

  private static String describe(Node node) {
    if (node instanceof Fault) {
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
