package dev.bytecodec.xml.wire;

import com.ctc.wstx.io.WstxInputData;
import org.jspecify.annotations.Nullable;

/** The name of an element or attribute. Compare two with {@link #is}. */
final class Name {
  /** The namespace of the two attributes that say what XML itself cannot. */
  static final String OURS = "urn:bytecodec:xml";

  /** The attribute that marks an element as a string, an array or an object. */
  static final Name TYPE = new Name(OURS, "bc", "type");

  /** The attribute that holds a key which is no XML name. */
  static final Name KEY = new Name(OURS, "bc", "key");

  static final String XSI = "http://www.w3.org/2001/XMLSchema-instance";
  static final Name NIL = new Name(XSI, "xsi", "nil");

  private final String namespace;
  private final String prefix;
  private final String local;

  /** Made when it is first asked for, so that many elements share one copy of a long namespace. */
  private @Nullable String expanded;

  /** Makes a name. The namespace is a URI, or is empty for none. */
  Name(String namespace, String prefix, String local) {
    this.namespace = namespace;
    this.prefix = prefix;
    this.local = local;
  }

  String namespace() {
    return namespace;
  }

  String prefix() {
    return prefix;
  }

  String local() {
    return local;
  }

  /** Returns whether text is a name without a prefix, in every edition of XML 1.0. */
  static boolean isValid(String local) {
    return !local.isEmpty() && WstxInputData.findIllegalNameChar(local, true, false) < 0;
  }

  Name withLocal(String other) {
    return new Name(namespace, prefix, other);
  }

  /** Returns whether this is the same name, whatever its prefix. */
  boolean is(Name other) {
    return local.equals(other.local) && namespace.equals(other.namespace);
  }

  String qualified() {
    return prefix.isEmpty() ? local : prefix + ':' + local;
  }

  /** Returns the name with its namespace in braces. */
  String expanded() {
    String known = expanded;
    if (known == null) {
      known = '{' + namespace + '}' + local;
      expanded = known;
    }
    return known;
  }
}
