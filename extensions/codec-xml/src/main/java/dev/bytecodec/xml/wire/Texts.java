package dev.bytecodec.xml.wire;

import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.spi.ValueKind;
import dev.bytecodec.spi.WriteFailure;
import dev.bytecodec.xml.wire.Placement.Spot;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;

/** Spells the values that are an element's text or one of its attributes. */
final class Texts {
  private Texts() {}

  /** Returns a scalar as XML Schema spells it. */
  static String of(TreeNode scalar) {
    return scalar.isNumber() ? scalar.text().replace("Infinity", "INF") : checked(scalar.text());
  }

  static String checked(String text) {
    int illegal = XmlPrinter.firstIllegal(text);
    if (illegal >= 0) {
      throw new WriteFailure(
          "XML cannot hold the character U+"
              + HexFormat.of().withUpperCase().toHexDigits(text.charAt(illegal))
              + ", even escaped; write such text as bytes");
    }
    return text;
  }

  /** Makes a scalar, or a list of them, an attribute or the text of an element. */
  static void put(Element parent, String key, TreeNode value, Placement placement) {
    String place = placement.spot() == Spot.TEXT ? "@XmlText" : "an attribute";
    boolean isList = value.kind() == ValueKind.SEQUENCE;
    StringJoiner text = new StringJoiner(" ");
    for (TreeNode word : isList ? value.items() : List.of(value)) {
      if (word.isContainer() || word.kind() == ValueKind.NULL) {
        String what =
            word.isContainer()
                ? "an object or a list; make this an element"
                : "null, and its absence may mean something else here; make this an element";
        throw new WriteFailure(place + " cannot hold " + what);
      }
      text.add(of(word));
    }
    if (placement.spot() == Spot.TEXT) {
      parent.text = text.toString();
      return;
    }
    Name namespace = Objects.requireNonNullElse(placement.namespace(), new Name("", "", ""));
    Name name = namespace.withLocal(Objects.requireNonNullElse(placement.localName(), key));
    parent.addAttribute(Element.ofText(name, text.toString(), 0));
  }
}
