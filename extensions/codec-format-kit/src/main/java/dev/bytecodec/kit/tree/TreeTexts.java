package dev.bytecodec.kit.tree;

import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.ReadFailure.Reason;
import dev.bytecodec.spi.TextForm;
import dev.bytecodec.spi.ValueKind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Base64;

/** Reads keys, bytes and the values that have a text form. */
final class TreeTexts {
  private static final String BASE64 = "a base64 string";

  private TreeTexts() {}

  /** Reads base64 in the standard or the URL alphabet, with or without padding. */
  static byte[] readBytes(TreeCursor in) {
    TreeNode node = in.nextAs(ValueKind.BYTES);
    if (node.kind() != ValueKind.BYTES) {
      node = in.nextAs(ValueKind.STRING);
      if (node.kind() != ValueKind.STRING) {
        throw in.wrongType(BASE64);
      }
    }
    String text = node.text();
    boolean urlAlphabet = text.indexOf('-') >= 0 || text.indexOf('_') >= 0;
    try {
      byte[] bytes = (urlAlphabet ? Base64.getUrlDecoder() : Base64.getDecoder()).decode(text);
      in.advance();
      return bytes;
    } catch (IllegalArgumentException e) {
      throw TreeErrors.invalid(node, in.mark(), BASE64).causedBy(e);
    }
  }

  static <T> T read(TreeCursor in, TextForm<T> form) {
    if (form.acceptsNumbers() && in.next().isNumber()) {
      return readNumber(in, form);
    }
    TreeNode node = in.nextAs(ValueKind.STRING);
    if (node.kind() != ValueKind.STRING) {
      throw in.wrongType(form.description());
    }
    try {
      return parse(in, node, form);
    } catch (ReadFailure failure) {
      if (failure.isFatal()
          || !form.acceptsNumbers()
          || !in.next().as(ValueKind.DECIMAL).isNumber()) {
        throw failure;
      }
      return readNumber(in, form);
    }
  }

  private static <T> T readNumber(TreeCursor in, TextForm<T> form) {
    TreeNode node = TreeNumbers.next(in, BigDecimal.class);
    BigDecimal number = TreeNumbers.convert(in, node, BigDecimal.class);
    try {
      T value = form.fromNumber(number);
      in.advance();
      return value;
    } catch (RuntimeException e) {
      throw TreeErrors.invalid(node, in.mark(), form.description()).causedBy(e);
    }
  }

  /** Returns the next key, unconsumed, if it is a scalar. */
  static TreeNode key(TreeCursor in, String expected) {
    TreeNode key = in.next();
    if (key instanceof FaultNode fault) {
      throw fault.toFailure(in.mark());
    }
    if (key.isContainer()) {
      throw new ReadFailure(Reason.INVALID_TYPE, in.mark())
          .summary("bad key")
          .expected(expected)
          .found(TreeErrors.describe(key))
          .inField(TreeErrors.label(key));
    }
    return key;
  }

  static <T> T readKey(TreeCursor in, TextForm<T> form) {
    TreeNode key = key(in, form.description());
    Class<T> type = form.type();
    try {
      if (Number.class.isAssignableFrom(type)
          && (key.isNumber() || key.as(ValueKind.INTEGER).isNumber())) {
        return TreeNumbers.read(in, type);
      }
      TreeNode flag = type == Boolean.class ? key.as(ValueKind.BOOLEAN) : key;
      boolean isFlag = flag.kind() == ValueKind.BOOLEAN && type == Boolean.class;
      return parse(in, isFlag ? TreeNode.bool(flag.isTrue(), key.start()) : key, form);
    } catch (ReadFailure failure) {
      throw failure.isFatal() ? failure : failure.summary("bad key").inField(key.text());
    }
  }

  private static <T> T parse(TreeCursor in, TreeNode node, TextForm<T> form) {
    Class<T> type = form.type();
    if ((type == BigDecimal.class || type == BigInteger.class) && Numerals.isDecimal(node.text())) {
      // A big number in a string is under the same limits as one that is not.
      TreeNumbers.checkLength(in, node);
      T number = TreeNumbers.convert(in, node, type);
      in.advance();
      return number;
    }
    try {
      T value = form.parse(node.text());
      in.advance();
      return value;
    } catch (RuntimeException e) {
      throw TreeErrors.invalid(node, in.mark(), form.description()).causedBy(e);
    }
  }
}
