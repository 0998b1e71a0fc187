package dev.bytecodec.xml.wire;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.ReadFailure.Reason;
import dev.bytecodec.tree.Fault;
import dev.bytecodec.tree.Source;
import dev.bytecodec.untyped.Part.Look;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.jspecify.annotations.Nullable;

/** Gathers the events of Woodstox into elements, as far as the document is well-formed. */
final class ElementParser {
  private static final XMLInputFactory FACTORY = newFactory();

  /** The parser looks a prefix up by going through all the declarations in scope. */
  private static final int LEAST_NAMESPACE_LIMIT = 2000;

  private static final int NAMESPACES_PER_LEVEL = 4;

  private final Source source;
  private final long maxNamespaces;
  private final Deque<OpenElement> open = new ArrayDeque<>();
  private @Nullable Element root;
  private @Nullable Fault fault;

  ElementParser(Source source, Bounds bounds) {
    this.source = source;
    this.maxNamespaces =
        Math.max(LEAST_NAMESPACE_LIMIT, (long) NAMESPACES_PER_LEVEL * bounds.maxDepth());
  }

  private static XMLInputFactory newFactory() {
    XMLInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    // Names from the input stay out of the JVM's table. Depth is bounded when the tree is shaped.
    factory.setProperty(XMLInputFactory2.P_INTERN_NAMES, false);
    factory.setProperty(XMLInputFactory2.P_INTERN_NS_URIS, false);
    factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, Integer.MAX_VALUE);
    factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, Integer.MAX_VALUE);
    return factory;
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
  @Nullable Fault fault() {
    return fault;
  }

  private boolean take(XMLStreamReader in, int event) {
    switch (event) {
      case XMLStreamConstants.START_ELEMENT -> {
        OpenElement begun = begin(in);
        if (begun.namespaces > maxNamespaces) {
          String summary = "more than " + maxNamespaces + " namespace declarations are in scope";
          fault = new Fault(Reason.LIMIT_EXCEEDED, summary, begun.element.start);
          return false;
        }
      }
      case XMLStreamConstants.END_ELEMENT ->
          open.pop().close(in.getLocation().getCharacterOffset());
      case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE -> {
        if (!open.isEmpty()) {
          open.getFirst()
              .text
              .append(in.getTextCharacters(), in.getTextStart(), in.getTextLength());
        }
      }
      case XMLStreamConstants.DTD -> {
        // Its entities and defaults would change what the document says.
        if (!in.getText().isBlank()) {
          int at = in.getLocation().getCharacterOffset();
          fault =
              new Fault(Reason.SYNTAX, "the DOCTYPE has declarations, and DTDs are not read", at)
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
        new Element(name(in.getNamespaceURI(), in.getPrefix(), in.getLocalName()), start);
    int at = start;
    for (int i = 0; i < in.getAttributeCount(); i++) {
      Name name =
          name(in.getAttributeNamespace(i), in.getAttributePrefix(i), in.getAttributeLocalName(i));
      at = findAttribute(name.qualified(), at);
      addAttribute(element, name, in.getAttributeValue(i), at);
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

  private static Name name(@Nullable String namespace, @Nullable String prefix, String local) {
    return new Name(
        Objects.requireNonNullElse(namespace, ""), Objects.requireNonNullElse(prefix, ""), local);
  }

  /** StAX has no place for an attribute. It is the next word like it that is not in quotes. */
  private int findAttribute(String name, int from) {
    String text = source.text();
    char quote = 0;
    for (int at = from + 1; at + name.length() < text.length(); at++) {
      char c = text.charAt(at);
      if (c == quote || (quote == 0 && (c == '"' || c == '\''))) {
        quote = c == quote ? 0 : c;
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
      element.attributes.add(Element.ofText(name, value, at));
    }
  }
}
