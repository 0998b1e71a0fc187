package dev.bytecodec.xml.wire;

import com.ctc.wstx.io.WstxInputData;

/**
 * The name of an element or attribute.
 *
 * @param namespace its URI, which is empty for none
 */
record Name(String namespace, String prefix, String local) {
  /** The namespace of the two attributes that say what XML itself cannot. */
  static final String OURS = "urn:bytecodec:xml";

  /** The attribute that marks an element as a string, an array or an object. */
  static final Name TYPE = new Name(OURS, "bc", "type");

  /** The attribute that holds a key which is no XML name. */
  static final Name KEY = new Name(OURS, "bc", "key");

  static final String XSI = "http://www.w3.org/2001/XMLSchema-instance";
  static final Name NIL = new Name(XSI, "xsi", "nil");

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
    return '{' + namespace + '}' + local;
  }
}
