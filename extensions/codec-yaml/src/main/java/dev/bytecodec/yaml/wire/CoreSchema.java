package dev.bytecodec.yaml.wire;

import dev.bytecodec.kit.MessageParts;
import dev.bytecodec.kit.tree.FaultNode;
import dev.bytecodec.kit.tree.Numerals;
import dev.bytecodec.kit.tree.PlainScalar;
import dev.bytecodec.kit.tree.SourceText;
import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.spi.ReadFailure.Reason;
import dev.bytecodec.spi.ValueKind;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/** Says what kind of value a node is, from its tag or else from its spelling. */
final class CoreSchema {
  private static final String OWN_TAGS = "tag:yaml.org,2002:";

  /** The tag that only says that a scalar is not to be judged by its spelling. */
  private static final String NON_SPECIFIC = "!";

  private CoreSchema() {}

  static TreeNode scalar(ScalarEvent event, int at, Version version) {
    String text = event.getValue();
    if (event.getScalarStyle() == ScalarStyle.DOUBLE_QUOTED
        && SourceText.indexOfHalfPair(text) >= 0) {
      return new FaultNode(Reason.INVALID_VALUE, "an escape spells half of a surrogate pair", at);
    }
    if (event.getTag().isPresent()) {
      return tagged(shorten(event.getTag().get()), text, at, version);
    }
    if (!event.isPlain()) {
      return TreeNode.string(text, at);
    }
    TreeNode node = text.equals(Merges.Key.TEXT) ? new Merges.Key(at) : resolve(text, at);
    TreeNode versioned = VersionedScalar.of(node, version);
    if (versioned != null) {
      return versioned;
    }
    return node.isNumber() || node.kind() == ValueKind.BOOLEAN ? PlainScalar.of(node) : node;
  }

  private static TreeNode resolve(String text, int at) {
    return switch (text) {
      case "", "~", "null", "Null", "NULL" -> new TreeNode(ValueKind.NULL, text, at);
      case "true", "True", "TRUE", "false", "False", "FALSE" ->
          new TreeNode(ValueKind.BOOLEAN, text, at);
      default -> isNumber(text) ? TreeNode.number(text, at) : TreeNode.string(text, at);
    };
  }

  private static boolean isNumber(String text) {
    if (text.startsWith("0x") || text.startsWith("0o")) {
      String digits = text.charAt(1) == 'x' ? "0123456789abcdefABCDEF" : "01234567";
      return text.length() > 2 && text.chars().skip(2).allMatch(c -> digits.indexOf(c) >= 0);
    }
    boolean signed = text.startsWith("+") || text.startsWith("-");
    return switch (signed ? text.substring(1) : text) {
      case ".inf", ".Inf", ".INF" -> true;
      case ".nan", ".NaN", ".NAN" -> !signed;
      default -> Numerals.isDecimal(text);
    };
  }

  private static TreeNode tagged(String tag, String text, int at, Version version) {
    TreeNode resolved = resolve(text, at);
    return switch (tag) {
      case NON_SPECIFIC, "!!str", "!!timestamp" -> TreeNode.string(text, at);
      case "!!binary" -> new TreeNode(ValueKind.BYTES, text.replaceAll("[ \t\n]", ""), at);
      case "!!null" -> checked(resolved, resolved.kind() == ValueKind.NULL, tag);
      case "!!bool" -> exactly(ValueKind.BOOLEAN, resolved, version, tag);
      case "!!int" -> exactly(ValueKind.INTEGER, resolved, version, tag);
      case "!!float" ->
          checked(
              resolved.kind() == ValueKind.INTEGER && Numerals.isDecimal(text)
                  ? TreeNode.number(text + ".", at)
                  : resolved,
              resolved.isNumber(),
              tag);
      default -> unknown(tag, at);
    };
  }

  private static TreeNode exactly(ValueKind kind, TreeNode resolved, Version version, String tag) {
    TreeNode versioned = VersionedScalar.of(resolved, version);
    TreeNode node = versioned == null ? resolved : versioned.as(kind);
    return node instanceof FaultNode ? node : checked(node, node.kind() == kind, tag);
  }

  private static TreeNode checked(TreeNode node, boolean fits, String tag) {
    return fits
        ? node
        : new FaultNode(Reason.INVALID_VALUE, "the value does not fit its tag " + tag, node.start())
            .found(MessageParts.quote(node.text()));
  }

  /** Returns a whole sequence or map, or the fault of its tag. */
  static TreeNode collection(TreeNode node, CollectionStartEvent event) {
    String tag = shorten(event.getTag().orElse(NON_SPECIFIC));
    return tag.equals(NON_SPECIFIC) || tag.equals(node.kind() == ValueKind.MAP ? "!!map" : "!!seq")
        ? node
        : unknown(tag, node.start());
  }

  private static String shorten(String tag) {
    return tag.startsWith(OWN_TAGS) ? "!!" + tag.substring(OWN_TAGS.length()) : tag;
  }

  private static FaultNode unknown(String tag, int at) {
    return new FaultNode(Reason.INVALID_TYPE, "the tag is not supported here", at)
        .found(MessageParts.quote(tag))
        .hint("remove it, or put quotes around text that starts with !");
  }
}
