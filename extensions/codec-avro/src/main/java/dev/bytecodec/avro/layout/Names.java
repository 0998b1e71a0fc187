package dev.bytecodec.avro.layout;

import java.util.StringJoiner;

/** Avro's names, which are made of ASCII letters, digits and underscores. */
public final class Names {
  /** The record around the union that holds any value. */
  public static final String ANY = "dev.bytecodec.Value";

  /** The record around a decimal in that union, where bytes are taken. */
  public static final String DECIMAL = "dev.bytecodec.Decimal";

  /** The empty record for a field that is not there, where null is a value. */
  public static final String ABSENT = "dev.bytecodec.Absent";

  /** The one field of a record that only wraps a value. */
  public static final String CONTENT = "value";

  private Names() {}

  /** Returns a name as Avro allows it: {@code unit-price} as {@code unit_price}. */
  public static String legal(String name) {
    StringBuilder legal = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c >= 0x80) {
        legal.append("_u").append(Integer.toHexString(c));
      } else {
        legal.append(Character.isLetterOrDigit(c) ? c : '_');
      }
    }
    return legal.isEmpty() || Character.isDigit(legal.charAt(0)) ? "_" + legal : legal.toString();
  }

  /** As {@link #legal}, for each part of a name with dots. */
  public static String legalPath(String name) {
    StringJoiner path = new StringJoiner(".");
    for (String part : name.split("\\.", -1)) {
      path.add(legal(part));
    }
    return path.toString();
  }

  /** Returns a full name without its namespace. */
  public static String simple(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  /** Returns the namespace of a full name, which may be empty. */
  public static String namespace(String name) {
    return name.substring(0, Math.max(name.lastIndexOf('.'), 0));
  }
}
