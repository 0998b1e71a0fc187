package dev.bytecodec.avro.layout;

import java.util.List;

/**
 * Works out what one value of each type costs a reader. The items of an array or map, and a record
 * in a union, are left out: the data says how many of those there are, so each is paid for where it
 * stands.
 *
 * <p>Footprints are rough figures for a 64-bit JVM, each with the reference to the value.
 */
public final class Weights {
  /** Sums stop here, far beyond any budget, so that a count times a weight fits a long. */
  private static final int MOST = 1 << 30;

  /** The heap that one byte of a document may ordinarily become, in any format. */
  private static final int HEAP_PER_BYTE = 64;

  /** A name is copied for each value of a {@code RawValue}, so a long one counts as many values. */
  private static final int NAME_LENGTH_PER_VALUE = 256;

  private static final int REFERENCE = 8;
  private static final int OBJECT_HEADER = 16;
  private static final int BOXED_NUMBER = 24;
  private static final int SMALL_OBJECT = 56;
  private static final int HASH_TABLE = 128;
  private static final int HASH_ENTRY = 40;

  /** The footprint of a map's entry and key, without its value. */
  public static final int MAP_ENTRY = HASH_ENTRY + SMALL_OBJECT;

  private Weights() {}

  /** Returns the footprint of what a type puts into a field that the writer lacks. */
  public static int ofDefault(Field field) {
    Node type = field.type.present;
    boolean isMade =
        field.fallback != null
            && (type.hasFields() || type.kind == Kind.ARRAY || type.kind == Kind.MAP);
    return isMade ? SMALL_OBJECT : REFERENCE;
  }

  /** Sets the weights of a node, and of all that is always inside it. */
  static void weigh(Node node) {
    if (node.freeValues >= 0) {
      return;
    }
    // A record that always holds itself meets this weight, as its values would never end.
    node.freeValues = MOST;
    if (node.hasFields()) {
      weighRecord(node);
    } else if (node.skipped != null) {
      weigh(node.skipped);
      set(node, node.skipped.freeValues, node.skipped.leastBytes, 0);
    } else {
      long bytes = leastBytes(node);
      set(node, bytes == 0 ? 1 : longestName(node) / NAME_LENGTH_PER_VALUE, bytes, footprint(node));
    }
  }

  private static void weighRecord(Node record) {
    long values = 1;
    long bytes = 0;
    long footprint = record.untyped ? HASH_TABLE : OBJECT_HEADER + REFERENCE + record.defaults;
    for (Field field : record.fields) {
      Node type = field.type;
      weigh(type);
      values += (long) type.freeValues + field.name.length() / NAME_LENGTH_PER_VALUE;
      bytes += type.leastBytes;
      if (record.untyped) {
        footprint += (long) HASH_ENTRY + field.name.length() + type.footprint;
      } else if (!field.unknown) {
        // A number in a field is as often a primitive as it is boxed.
        footprint += isNumber(type) ? 2 * REFERENCE : type.footprint;
      }
    }
    set(record, values, bytes, footprint);
  }

  private static void set(Node node, long freeValues, long leastBytes, long footprint) {
    node.freeValues = (int) Math.min(freeValues, MOST);
    node.leastBytes = (int) Math.min(leastBytes, MOST);
    node.empty = leastBytes == 0;
    node.footprint = (int) Math.min(footprint, MOST);
    node.excess = (int) Math.max(node.footprint - HEAP_PER_BYTE * (long) node.leastBytes, 0);
  }

  private static int leastBytes(Node node) {
    return switch (node.kind) {
      case NULL, TAG, ABSENT -> 0;
      case FLOAT -> Float.BYTES;
      case DOUBLE -> Double.BYTES;
      default -> node.size < 0 ? 1 : node.size;
    };
  }

  private static boolean isNumber(Node node) {
    return switch (node.kind) {
      case INT, LONG, FLOAT, DOUBLE -> true;
      default -> false;
    };
  }

  private static long footprint(Node node) {
    long largest = 0;
    for (Node branch : node.kind == Kind.UNION ? node.parts() : List.of(node)) {
      largest = Math.max(largest, ownFootprint(branch));
    }
    return largest;
  }

  private static long ownFootprint(Node node) {
    return switch (node.kind) {
      case NULL, TAG, ABSENT, BOOLEAN, RECORD, TUPLE, REFUSED -> REFERENCE;
      case ENUM -> REFERENCE + (node.untyped ? (long) OBJECT_HEADER + longestName(node) : 0);
      case DECIMAL, BIG_DECIMAL -> SMALL_OBJECT + REFERENCE;
      default -> isNumber(node) ? BOXED_NUMBER : SMALL_OBJECT;
    };
  }

  private static int longestName(Node node) {
    if (node.longestKey < 0) {
      node.longestKey = 0;
      for (String key : node.keys) {
        node.longestKey = Math.max(node.longestKey, key.length());
      }
    }
    return node.longestKey;
  }
}
