package dev.bytecodec.form.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.kit.MessageParts;
import dev.bytecodec.kit.tree.FaultNode;
import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.spi.ReadFailure.Reason;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.HexFormat;

/** Percent escapes, and the plus that stands for a space. */
final class Escapes {
  private static final int ESCAPE_LENGTH = 3;
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private Escapes() {}

  /** Returns a range of a form as a string, or as the fault of its first bad escape. */
  static TreeNode decode(String text, int from, int to) {
    StringBuilder decoded = new StringBuilder(to - from);
    int at = from;
    while (at < to) {
      char c = text.charAt(at);
      if (c != '%') {
        decoded.append(c == '+' ? ' ' : c);
        at++;
        continue;
      }
      int end = at;
      while (end < to && text.charAt(end) == '%') {
        if (!isEscape(text, end, to)) {
          return new FaultNode(Reason.SYNTAX, "bad escape", end)
              .expected("two hexadecimal digits after %")
              .found(MessageParts.quote(text.substring(end, Math.min(to, end + ESCAPE_LENGTH))))
              .hint("a percent sign is written as %25");
        }
        end += ESCAPE_LENGTH;
      }
      int bad = appendUtf8(decoded, text, at, end);
      if (bad < end) {
        return new FaultNode(Reason.SYNTAX, "the escapes are not valid UTF-8", bad)
            .found(MessageParts.quote(text.substring(bad, end)))
            .hint("give the HTML form accept-charset=\"utf-8\" if it sends another encoding");
      }
      at = end;
    }
    return TreeNode.string(decoded.toString(), from);
  }

  private static boolean isEscape(String text, int at, int to) {
    return to - at >= ESCAPE_LENGTH
        && HexFormat.isHexDigit(text.charAt(at + 1))
        && HexFormat.isHexDigit(text.charAt(at + 2));
  }

  /** Decodes a run of escapes, and returns the index of the first that is not UTF-8, or the end. */
  private static int appendUtf8(StringBuilder decoded, String text, int from, int to) {
    ByteBuffer bytes = ByteBuffer.allocate((to - from) / ESCAPE_LENGTH);
    for (int at = from; at < to; at += ESCAPE_LENGTH) {
      bytes.put((byte) HexFormat.fromHexDigits(text, at + 1, at + ESCAPE_LENGTH));
    }
    CharBuffer chars = CharBuffer.allocate(bytes.capacity());
    UTF_8.newDecoder().decode(bytes.flip(), chars, true);
    decoded.append(chars.flip());
    return from + bytes.position() * ESCAPE_LENGTH;
  }

  /** Appends text as a browser escapes it, or with its first character escaped in any case. */
  static void encode(StringBuilder out, String text, boolean quoted) {
    boolean forced = quoted;
    for (byte b : text.getBytes(UTF_8)) {
      if (b == ' ') {
        out.append('+');
      } else if (!forced && b > 0 && (Character.isLetterOrDigit(b) || "*-._".indexOf(b) >= 0)) {
        out.append((char) b);
      } else {
        out.append('%').append(HEX.toHexDigits(b));
      }
      forced = false;
    }
  }
}
