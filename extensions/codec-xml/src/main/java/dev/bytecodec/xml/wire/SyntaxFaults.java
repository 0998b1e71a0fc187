package dev.bytecodec.xml.wire;

import com.ctc.wstx.exc.WstxEOFException;
import dev.bytecodec.kit.MessageParts;
import dev.bytecodec.kit.tree.FaultNode;
import dev.bytecodec.spi.ReadFailure.Reason;
import java.util.List;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Rewords the errors of Woodstox, whose messages quote input where it could not be hidden. */
final class SyntaxFaults {
  private static final String AMPERSAND = "write & as &amp;";

  /**
   * One kind of error.
   *
   * @param sign words in the parser's message
   * @param opener the character that the faulty piece starts with
   */
  private record Wording(String sign, char opener, String summary, String hint) {}

  private static final List<Wording> WORDINGS =
      List.of(
          new Wording(
              "Unexpected close tag", '<', "the end tag is not that of the open element", ""),
          new Wording(
              "Undeclared general entity",
              '&',
              "unknown entity",
              "DTDs are not read, so write the character itself, or its number as in &#160;"),
          new Wording(
              "Undeclared namespace prefix", '<', "a prefix is not declared", "add its xmlns"),
          new Wording("Illegal to have multiple roots", '<', "the document has a second root", ""),
          new Wording(
              "Illegal processing instruction target",
              '<',
              "the XML declaration is not at the very start",
              "remove what stands before it"),
          new Wording("Duplicate attribute", '<', "an attribute is given twice", ""),
          new Wording("Invalid character reference", '&', "XML does not allow this character", ""),
          new Wording("Illegal character entity", '&', "XML does not allow this character", ""),
          new Wording("Illegal character", '\0', "XML does not allow this character", ""),
          new Wording("(missing name?)", '&', "an ampersand starts no entity", AMPERSAND),
          new Wording("expected a semi-colon", '&', "an ampersand starts no entity", AMPERSAND),
          new Wording("(malformed start element?)", '<', "a < starts no tag", "write it as &lt;"),
          new Wording("Expected a quote", '\0', "an attribute's value needs straight quotes", ""),
          new Wording("in prolog", '\0', "the document does not start with an element", ""),
          new Wording("in epilog", '\0', "more follows the root element", ""));

  private SyntaxFaults() {}

  /** Returns whether the text is cut off. A name that is cut short can seem to be another. */
  static boolean isEarlyEnd(XMLStreamException error, String text) {
    Location place = error.getLocation();
    return error instanceof WstxEOFException
        || (place != null
            && place.getCharacterOffset() >= text.length() - 2
            && (text.lastIndexOf('<') > text.lastIndexOf('>')
                || (!text.endsWith(">")
                    && String.valueOf(error.getMessage()).startsWith("Missing semicolon"))));
  }

  /** Returns the fault of an error inside an element, or outside all if that is null. */
  static FaultNode of(XMLStreamException error, String text, @Nullable Element open) {
    if (isEarlyEnd(error, text)) {
      return new FaultNode(Reason.END_OF_INPUT, "the input ends early", text.length())
          .expected(open == null ? "a whole element" : "an end tag");
    }
    Location place = error.getLocation();
    int last = open == null ? 0 : open.start;
    int at =
        Math.min(place == null ? last : Math.max(place.getCharacterOffset(), last), text.length());
    String message = String.valueOf(error.getMessage());
    if (message.startsWith("Attribute limit")) {
      return new FaultNode(Reason.LIMIT_EXCEEDED, "an element has more than 1,000 attributes", at);
    }
    for (Wording wording : WORDINGS) {
      if (message.contains(wording.sign)) {
        int opener = wording.opener == 0 ? -1 : text.lastIndexOf(wording.opener, at);
        return at(wording.summary, text, opener < 0 ? at : opener).hint(wording.hint);
      }
    }
    return at("the XML is not well-formed", text, at);
  }

  private static FaultNode at(String summary, String text, int at) {
    int close = text.indexOf('>', at);
    return new FaultNode(Reason.SYNTAX, summary, at)
        .found(MessageParts.quote(text.substring(at, close < 0 ? text.length() : close + 1)));
  }
}
