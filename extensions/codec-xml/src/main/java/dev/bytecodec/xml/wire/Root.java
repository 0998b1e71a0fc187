package dev.bytecodec.xml.wire;

import dev.bytecodec.kit.MessageParts;
import dev.bytecodec.kit.tree.FaultNode;
import dev.bytecodec.kit.untyped.Part;
import dev.bytecodec.spi.ReadFailure.Reason;

/**
 * The root element of a type's documents.
 *
 * @param isVariant whether the root is named after the variant that it is
 */
record Root(Name name, boolean checksName, boolean checksNamespace, boolean isVariant) {
  /** Returns the value that a root element stands for. */
  Part open(Element root, Layout layout) {
    if (isVariant) {
      return Run.of(layout, Lists.variant(root, layout.model.keys(layout.model.root())));
    }
    boolean wrongNamespace = checksNamespace && !root.name.namespace().equals(name.namespace());
    if (wrongNamespace || (checksName && !root.name.local().equals(name.local()))) {
      Element wrong = new Element(name, root.start);
      wrong.fault =
          new FaultNode(Reason.INVALID_VALUE, "wrong root element", root.start)
              .expected(describe(name, wrongNamespace))
              .found(MessageParts.phrase(describe(root.name, wrongNamespace)));
      return Run.of(layout, wrong);
    }
    return Run.of(layout, root);
  }

  private static String describe(Name name, boolean withNamespace) {
    String namespace = name.namespace().isEmpty() ? "no namespace" : name.namespace();
    return '<' + name.local() + '>' + (withNamespace ? " in " + namespace : "");
  }
}
