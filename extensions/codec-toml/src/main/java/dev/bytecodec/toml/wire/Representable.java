package dev.bytecodec.toml.wire;

import dev.bytecodec.kit.tree.Numerals;
import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.spi.ValueKind;
import dev.bytecodec.spi.WriteFailure;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;

/** Refuses the values that TOML does not have. */
final class Representable {
  private static final String AS_STRING = "; write it as a string, with an adapter";

  private Representable() {}

  static void check(TreeNode node) {
    switch (node.kind()) {
      case NULL ->
          throw new WriteFailure(
              "TOML has no null, and leaving this one out might not read back the same");
      case INTEGER -> checkInteger(Numerals.toJson(node.text()));
      case DECIMAL -> checkFloat(Numerals.toJson(node.text()));
      default -> checkItems(node.items(), node.kind() == ValueKind.MAP);
    }
  }

  private static void checkInteger(String digits) {
    if (new BigInteger(digits).bitLength() >= Long.SIZE) {
      throw new WriteFailure("TOML cannot hold an integer beyond 64 bits" + AS_STRING);
    }
  }

  private static void checkFloat(String digits) {
    double nearest = Double.parseDouble(digits);
    if (Numerals.isFinite(digits)
        && (Double.isInfinite(nearest) || (nearest == 0 && new BigDecimal(digits).signum() != 0))) {
      throw new WriteFailure("TOML cannot hold a number beyond the range of a double" + AS_STRING);
    }
  }

  private static void checkItems(List<TreeNode> items, boolean map) {
    for (int i = map ? 1 : 0; i < items.size(); i += map ? 2 : 1) {
      try {
        check(items.get(i));
      } catch (WriteFailure e) {
        throw map ? e.underKey(items.get(i - 1).text()) : e.underIndex(i);
      }
    }
  }
}
