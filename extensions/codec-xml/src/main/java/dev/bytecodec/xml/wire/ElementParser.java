package dev.bytecodec.xml.wire;

import dev.bytecodec.kit.tree.FaultNode;
import dev.bytecodec.kit.tree.HeapBudget;
import dev.bytecodec.kit.tree.SourceText;
import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.kit.untyped.Part.Look;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.ReadFailure.Reason;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Gathers the events of Woodstox into elements, as far as the document is well-formed. */
final class ElementParser {
  private static final XMLInputFactory FACTORY = new ParserFactory();

  /** An element or attribute in its parent's list. */
  private static final int ELEMENT_BYTES = 56;

  /** A list of children or of attributes. */
  private static final int LIST_BYTES = 48;

  /** Neither a root that names a variant nor an element of text is a level of the tree. */
  private static final int UNCOUNTED_LEVELS = 2;

  /** The parser looks a prefix up by going through all the declarations in scope. */
  private static final int LEAST_NAMESPACE_LIMIT = 2000;

  private static final int NAMESPACES_PER_LEVEL = 4;

  private final SourceText source;
  private final Bounds bounds;
  private final HeapBudget budget;
  private final ParsedNames names;
  private final long maxNamespaces;
  private final Deque<OpenElement> open = new ArrayDeque<>();
  private @Nullable Element root;
  private @Nullable FaultNode fault;

  ElementParser(SourceText source, Bounds bounds, HeapBudget budget) {
    this.source = source;
    this.bounds = bounds;
    this.budget = budget;
    this.names = new ParsedNames(source.text().length(), budget);
    this.maxNamespaces =
        Math.max(LEAST_NAMESPACE_LIMIT, (long) NAMESPACES_PER_LEVEL * bounds.maxDepth());
  }

  /** Returns the encoding that the start of a document declares, or null. */
  static @Nullable String declaredEncoding(String head) {
    try {
      XMLStreamReader in = FACTORY.createXMLStreamReader(new StringReader(head));
      String name = in.getCharacterEncodingScheme();
      in.close();
      return name;
    } catch (XMLStreamException reportedByTheParse) {
      return null;
    }
  }

  /** Returns the root, or null if the {@link #fault} comes before it. */
  @Nullable Element parse() {
    fault = source.fault();
    try {
      XMLStreamReader in = FACTORY.createXMLStreamReader(new StringReader(source.text()));
      for (boolean more = true; more && in.hasNext(); ) {
        more = take(in, in.next());
      }
      in.close();
    } catch (XMLStreamException e) {
      // The text stops short at bad bytes, which are then the reason that it ends early.
      if (fault == null || !SyntaxFaults.isEarlyEnd(e, source.text())) {
        fault = SyntaxFaults.of(e, source.text(), open.isEmpty() ? null : open.getFirst().element);
      }
    }
    if (!open.isEmpty()) {
      open.getFirst().element.fault = fault;
    }
    return root;
  }

  /** Returns why the parsing stopped early, if it did. */
  @Nullable FaultNode fault() {
    return fault;
  }

  private boolean take(XMLStreamReader in, int event) {
    switch (event) {
      case XMLStreamConstants.START_ELEMENT -> {
        OpenElement begun = begin(in);
        if (open.size() - UNCOUNTED_LEVELS > bounds.maxDepth()) {
          fault = FaultNode.tooDeep(bounds, begun.element.start);
          return false;
        }
        if (begun.namespaces > maxNamespaces) {
          String summary = "more than " + maxNamespaces + " namespace declarations are in scope";
          fault = new FaultNode(Reason.LIMIT_EXCEEDED, summary, begun.element.start);
          return false;
        }
      }
      case XMLStreamConstants.END_ELEMENT -> end(in.getLocation().getCharacterOffset());
      case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE -> {
        if (!open.isEmpty()) {
          OpenElement around = open.getFirst();
          around.text.append(in.getTextCharacters(), in.getTextStart(), in.getTextLength());
        }
      }
      case XMLStreamConstants.DTD -> {
        // Its entities and defaults would change what the document says.
        if (!in.getText().isBlank()) {
          int at = in.getLocation().getCharacterOffset();
          fault =
              new FaultNode(
                      Reason.SYNTAX, "the DOCTYPE has declarations, and DTDs are not read", at)
                  .hint("write out its entities and defaults in the document");
          return false;
        }
      }
      default -> {}
    }
    return true;
  }

  private OpenElement begin(XMLStreamReader in) {
    int start = in.getLocation().getCharacterOffset();
    Element element =
        new Element(
            names.get(in.getNamespaceURI(), in.getPrefix(), in.getLocalName(), start), start);
    budget.spend(ELEMENT_BYTES, start);
    int at = start;
    for (int i = 0; i < in.getAttributeCount(); i++) {
      Name name =
          names.get(
              in.getAttributeNamespace(i),
              in.getAttributePrefix(i),
              in.getAttributeLocalName(i),
              start);
      at = findAttribute(name.qualified(), at);
      String value = TreeNode.shared(in.getAttributeValue(i));
      budget.spend(ELEMENT_BYTES + HeapBudget.sizeOf(value), at);
      addAttribute(element, name, value, at);
    }
    int namespaces = in.getNamespaceCount();
    if (open.isEmpty()) {
      root = element;
    } else {
      open.getFirst().addChild(element);
      namespaces += open.getFirst().namespaces;
    }
    open.push(new OpenElement(element, namespaces));
    return open.getFirst();
  }

  private void end(int at) {
    OpenElement closed = open.pop();
    closed.close(at);
    Element element = closed.element;
    long size =
        HeapBudget.sizeOf(element.text)
            + (element.children.isEmpty() ? 0 : LIST_BYTES)
            + (element.attributes.isEmpty() ? 0 : LIST_BYTES);
    for (String piece : element.pieces) {
      size += ELEMENT_BYTES + HeapBudget.sizeOf(piece);
    }
    budget.spend(size, at);
  }

  /** StAX has no place for an attribute. It is the next word like it that is not in quotes. */
  private int findAttribute(String name, int from) {
    String text = source.text();
    char quote = 0;
    for (int at = from + 1; at + name.length() < text.length(); at++) {
      char c = text.charAt(at);
      if (c == quote || (quote == 0 && (c == '"' || c == '\''))) {
        quote = c == quote ? 0 : c;
      } else if (quote == 0 && c == '>') {
        break;
      } else if (quote == 0 && text.charAt(at - 1) <= ' ' && text.startsWith(name, at)) {
        char after = text.charAt(at + name.length());
        if (after == '=' || after <= ' ') {
          return at;
        }
      }
    }
    return from;
  }

  private static void addAttribute(Element element, Name name, String value, int at) {
    Look mark = name.is(Name.TYPE) ? Marks.parse(value) : null;
    if (name.is(Name.NIL) && (value.strip().equals("true") || value.strip().equals("1"))) {
      element.mark = Look.NULL;
    } else if (mark != null) {
      element.mark = element.mark == null ? mark : element.mark;
    } else if (name.is(Name.KEY)) {
      element.key = value;
    } else {
      element.addAttribute(Element.ofText(name, value, at));
    }
  }
}
