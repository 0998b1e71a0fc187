package dev.bytecodec.yaml.wire;

import dev.bytecodec.kit.MessageParts;
import dev.bytecodec.kit.tree.FaultNode;
import dev.bytecodec.kit.tree.Numerals;
import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.spi.ReadFailure.Reason;
import dev.bytecodec.spi.ValueKind;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A scalar that YAML 1.1 and 1.2 read differently, such as {@code 0644} or {@code yes}. It is of
 * the kind that 1.2 gives it, and is text as typed. Only a reader that wants a number or a boolean
 * gets the value of the document's version.
 */
final class VersionedScalar extends TreeNode {
  private static final Pattern OLD_NUMBER =
      Pattern.compile(
          "[-+]?(0b_*+[01][01_]*+|0x_*+[0-9a-fA-F][0-9a-fA-F_]*+"
              + "|[0-9][0-9_]*+(\\.[0-9_]*+([eE][-+][0-9]++)?)?)");

  private final Version version;

  private VersionedScalar(TreeNode resolved, Version version) {
    super(resolved.kind(), resolved.text(), resolved.start());
    this.version = version;
  }

  /** Returns the scalar for what the core schema has resolved, or null if no version matters. */
  static @Nullable TreeNode of(TreeNode resolved, Version version) {
    String text = resolved.text();
    boolean differs =
        resolved.kind() == ValueKind.INTEGER
            ? octalDigits(text).length() > 1
            : resolved.kind() == ValueKind.STRING
                && version == Version.V1_1
                && (oldBoolean(text) != null || OLD_NUMBER.matcher(text).matches());
    return differs ? new VersionedScalar(resolved, version) : null;
  }

  /** Returns whether a tree has a scalar that its version gives a number or boolean. */
  static boolean isIn(TreeNode node) {
    for (int i = 0; i < node.items().size(); i++) {
      TreeNode item = node.items().get(i);
      // A key such as y or on is nearly always a name.
      boolean isName =
          node.kind() == ValueKind.MAP && i % 2 == 0 && item.kind() == ValueKind.STRING;
      if (!isName && isIn(item)) {
        return true;
      }
    }
    return node instanceof VersionedScalar;
  }

  /** Returns the digits of an octal integer of YAML 1.1 without its zeros in front, or nothing. */
  private static String octalDigits(String text) {
    int at = signOf(text).length();
    if (!text.startsWith("0", at)) {
      return "";
    }
    while (text.startsWith("0", at)) {
      at++;
    }
    for (int i = at; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '7') {
        return "";
      }
    }
    return text.substring(at);
  }

  private static String signOf(String text) {
    return text.startsWith("-") ? "-" : text.startsWith("+") ? "+" : "";
  }

  private static @Nullable Boolean oldBoolean(String text) {
    return switch (text) {
      case "y", "Y", "yes", "Yes", "YES", "on", "On", "ON" -> true;
      case "n", "N", "no", "No", "NO", "off", "Off", "OFF" -> false;
      default -> null;
    };
  }

  @Override
  public TreeNode as(ValueKind wanted) {
    Boolean flag = oldBoolean(text());
    return switch (wanted) {
      case STRING -> string(text(), start());
      case BOOLEAN -> flag == null ? this : bool(flag, start());
      case INTEGER, DECIMAL -> flag == null ? asNumber() : this;
      default -> this;
    };
  }

  private TreeNode asNumber() {
    String octal = octalDigits(text().replace("_", ""));
    if (octal.isEmpty() || version == Version.V1_2) {
      return number(text(), start());
    }
    return version == Version.V1_1
        ? number(signOf(text()) + "0o" + octal, start())
        : new FaultNode(
                Reason.INVALID_VALUE,
                "a leading zero means octal in YAML 1.1, but not in 1.2",
                start())
            .found(
                MessageParts.cut(text())
                    + ", which is written "
                    + spellings(MessageParts.cut(octal)))
            .hint("write the one that is meant, put quotes around text, or state %YAML 1.1");
  }

  /** The prefix 0o takes no sign, so a negative number is offered in decimal either way. */
  private String spellings(String digits) {
    return text().startsWith("-") && Numerals.isDecimal(digits)
        ? Numerals.toJson("-0o" + digits) + " for octal or -" + digits + " for decimal"
        : "0o" + digits + " for octal or " + digits + " for decimal";
  }
}
