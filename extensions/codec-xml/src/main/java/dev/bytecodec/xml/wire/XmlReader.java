package dev.bytecodec.xml.wire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.kit.MessageParts;
import dev.bytecodec.kit.tree.FaultNode;
import dev.bytecodec.kit.tree.HeapBudget;
import dev.bytecodec.kit.tree.ParseAborted;
import dev.bytecodec.kit.tree.SourceText;
import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.kit.tree.TreeReader;
import dev.bytecodec.kit.untyped.Shaper;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.ReadFailure.Reason;
import java.nio.charset.Charset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads one XML document. */
public final class XmlReader extends TreeReader {
  /** The declaration is looked for in so many bytes. */
  private static final int DECLARATION_ROOM = 1024;

  private static final String OPENING = "<?xml";

  private XmlReader(SourceText source, TreeNode root, @Nullable FaultNode after, Bounds bounds) {
    super(source, root, after, bounds);
  }

  static XmlReader of(byte[] bytes, int from, int to, Layout layout, Bounds bounds) {
    String head = new String(bytes, from, Math.min(to - from, DECLARATION_ROOM), ISO_8859_1);
    String name = head.startsWith(OPENING) ? ElementParser.declaredEncoding(head) : null;
    Charset charset;
    try {
      charset = name == null ? UTF_8 : Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      int at = head.indexOf(Objects.requireNonNull(name));
      FaultNode fault =
          new FaultNode(Reason.SYNTAX, "unknown encoding", at).found(MessageParts.quote(name));
      return new XmlReader(SourceText.of(head), fault, null, bounds);
    }
    // The declaration was just read as ASCII, so one that says UTF-16 is left over from a string.
    boolean credible =
        charset.canEncode() && new String(OPENING.getBytes(ISO_8859_1), charset).equals(OPENING);
    return of(SourceText.of(bytes, from, to, credible ? charset : UTF_8), layout, bounds);
  }

  static XmlReader of(SourceText source, Layout layout, Bounds bounds) {
    HeapBudget budget = HeapBudget.of(source);
    ElementParser parser = new ElementParser(source, bounds, budget);
    Element root;
    try {
      root = parser.parse();
    } catch (ParseAborted e) {
      return new XmlReader(source, e.fault(), null, bounds);
    }
    FaultNode fault = parser.fault();
    TreeNode tree =
        root == null
            ? Objects.requireNonNull(fault)
            : new Shaper(layout.model, bounds, budget).document(layout.root.open(root, layout));
    return new XmlReader(source, tree, fault, bounds);
  }
}
