package dev.bytecodec.kit.binary;

import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.ReadFailure.Reason;
import java.util.HexFormat;

/** Words the failures of a binary reader, each at its place. None of this runs for good input. */
final class BinaryErrors {
  private BinaryErrors() {}

  static ReadFailure wrongType(BinaryInput in, String expected) {
    Item item = in.item();
    return item.kind() == Item.Kind.NULL
        ? ReadFailure.nullNotAllowed(in.mark(), expected)
        : new ReadFailure(Reason.INVALID_TYPE, in.mark()).expected(expected).found(item.describe());
  }

  static ReadFailure invalid(BinaryInput in, Item item, String expected) {
    return new ReadFailure(Reason.INVALID_VALUE, in.mark())
        .expected(expected)
        .found(item.describe());
  }

  /** Returns the failure for an item whose {@link BinaryInput#meaningAt meaning} is another. */
  static ReadFailure meansOther(BinaryInput in, Object meaning, String expected) {
    return new ReadFailure(Reason.INVALID_TYPE, in.mark())
        .expected(expected)
        .found(meaning instanceof String words ? words : "the date " + meaning);
  }

  static ReadFailure cutOff(BinaryInput in) {
    return new ReadFailure(Reason.END_OF_INPUT, in.mark())
        .summary(in.start == in.limit ? "the input is empty" : "the input ends too early");
  }

  static ReadFailure tooManyItems(BinaryInput in, long size) {
    return cutOff(in).found("a declared size of " + Long.toUnsignedString(size));
  }

  static ReadFailure moreAfterDocument(BinaryInput in) {
    int more = in.limit - in.pos;
    return new ReadFailure(Reason.SYNTAX, in.mark())
        .expected("the end of the input")
        .found(more + (more == 1 ? " more byte" : " more bytes"));
  }

  static ReadFailure notUtf8(BinaryInput in, int at, int to) {
    HexFormat hex = HexFormat.ofDelimiter(" ").withUpperCase();
    return in.malformed("the string is not valid UTF-8")
        .found("the bytes " + hex.formatHex(in.buf, at, at + Math.min(3, to - at)));
  }

  static ReadFailure tooDeep(BinaryInput in) {
    return limit(in, "nesting is deeper than " + in.bounds.maxDepth() + " levels", "MaxDepth");
  }

  static ReadFailure limit(BinaryInput in, String summary, String setting) {
    return new ReadFailure(Reason.LIMIT_EXCEEDED, in.mark())
        .summary(summary)
        .hint("raise Limits.with" + setting + " to read it");
  }
}
