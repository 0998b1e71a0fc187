package dev.bytecodec.xml.wire;

import dev.bytecodec.kit.untyped.Part.Look;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;

/** Prints elements, declaring each namespace where it is first needed. */
final class XmlPrinter {
  private static final String INDENT = "  ";

  private final boolean pretty;
  private final StringBuilder out = new StringBuilder();

  XmlPrinter(boolean pretty) {
    this.pretty = pretty;
  }

  /** Returns the index of the first character that XML 1.0 has no way to write, or -1. */
  static int firstIllegal(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' ? c != '\t' && c != '\n' && c != '\r' : c >= 0xFFFE) {
        return i;
      }
    }
    return -1;
  }

  String print(Element root) {
    // Marks may be anywhere, so their namespaces are declared once, on the root.
    Map<String, String> shared = new LinkedHashMap<>();
    gatherMarks(root, shared);
    element(root, Map.of("", "", "xml", XMLConstants.XML_NS_URI), shared, 0);
    return out.toString();
  }

  private static void gatherMarks(Element element, Map<String, String> namespaces) {
    for (Element mark : marks(element)) {
      namespaces.put(mark.name.prefix(), mark.name.namespace());
    }
    for (Element child : element.children) {
      gatherMarks(child, namespaces);
    }
  }

  private static List<Element> marks(Element element) {
    List<Element> marks = new ArrayList<>();
    if (element.key != null) {
      marks.add(Element.ofText(Name.KEY, element.key, 0));
    }
    if (element.mark == Look.NULL) {
      marks.add(Element.ofText(Name.NIL, "true", 0));
    } else if (element.mark != null) {
      marks.add(Element.ofText(Name.TYPE, Marks.print(element.mark), 0));
    }
    return marks;
  }

  private void element(
      Element element, Map<String, String> outer, Map<String, String> shared, int depth) {
    String name = element.name.qualified();
    Map<String, String> used = new LinkedHashMap<>();
    used.put(element.name.prefix(), element.name.namespace());
    shared.forEach(used::putIfAbsent);
    List<Element> attributes = marks(element);
    attributes.addAll(element.attributes);
    List<String> names = new ArrayList<>();
    for (Element attribute : attributes) {
      names.add(qualify(attribute.name, used));
    }
    out.append('<').append(name);
    Map<String, String> scope = declare(used, outer);
    for (int i = 0; i < names.size(); i++) {
      attribute(names.get(i), attributes.get(i).text);
    }
    if (element.text.isEmpty() && element.children.isEmpty()) {
      out.append("/>");
      return;
    }
    escape(out.append('>'), element.text, false);
    // Beside text, indentation would be more text.
    boolean indents = pretty && element.text.isEmpty();
    for (Element child : element.children) {
      out.append(indents ? "\n" + INDENT.repeat(depth + 1) : "");
      element(child, scope, Map.of(), depth + 1);
    }
    out.append(indents ? "\n" + INDENT.repeat(depth) : "").append("</").append(name).append('>');
  }

  /** Returns an attribute's name with a prefix that means nothing else on its element. */
  private static String qualify(Name name, Map<String, String> used) {
    if (name.namespace().isEmpty()) {
      return name.local();
    }
    String prefix = name.prefix();
    for (int n = 1;
        prefix.isEmpty() || !used.getOrDefault(prefix, name.namespace()).equals(name.namespace());
        n++) {
      prefix = "ns" + n;
    }
    used.put(prefix, name.namespace());
    return prefix + ':' + name.local();
  }

  /** Declares the prefixes that are new, and returns all that then hold. */
  private Map<String, String> declare(Map<String, String> used, Map<String, String> outer) {
    if (outer.entrySet().containsAll(used.entrySet())) {
      return outer;
    }
    Map<String, String> scope = new HashMap<>(outer);
    used.forEach(
        (prefix, namespace) -> {
          if (!namespace.equals(scope.put(prefix, namespace))) {
            attribute(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, namespace);
          }
        });
    return scope;
  }

  private void attribute(String name, String value) {
    escape(out.append(' ').append(name).append("=\""), value, true);
    out.append('"');
  }

  /** A parser turns a raw CR into LF, and in an attribute, any raw line end or tab into a space. */
  private static void escape(StringBuilder out, String text, boolean inAttribute) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '\r' -> out.append("&#13;");
        case '"' -> out.append(inAttribute ? "&quot;" : "\"");
        case '\n' -> out.append(inAttribute ? "&#10;" : "\n");
        case '\t' -> out.append(inAttribute ? "&#9;" : "\t");
        default -> out.append(c);
      }
    }
  }
}
