package dev.bytecodec.avro.derive;

import dev.bytecodec.avro.layout.Kind;
import dev.bytecodec.avro.layout.Names;
import dev.bytecodec.avro.layout.Node;
import dev.bytecodec.avro.layout.Time;
import dev.bytecodec.schema.WireType;
import dev.bytecodec.schema.WireVariant;
import dev.bytecodec.value.Value;
import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** Chooses the Avro types of numbers, times and enums. */
final class Leaves {
  private Leaves() {}

  static Node number(Class<?> type, Site site) {
    if (type == Integer.class || type == Short.class || type == Byte.class) {
      return new Node(Kind.INT);
    } else if (type == Long.class) {
      return new Node(Kind.LONG);
    } else if (type == Float.class || type == Double.class) {
      return new Node(type == Float.class ? Kind.FLOAT : Kind.DOUBLE);
    } else if (site.time != null && site.epoch != null && site.time.value() == site.epoch.value()) {
      Node count = new Node(Kind.LONG);
      count.time = Time.of(Instant.class, site.time.value());
      site.usedTime = count.time != null;
      return count;
    } else if (site.decimal == null) {
      return new Node(Kind.BIG_DECIMAL);
    }
    site.usedDecimal = true;
    Node decimal = new Node(Kind.DECIMAL);
    decimal.precision = site.decimal.precision();
    decimal.scale = site.decimal.scale();
    int maxScale = type == BigInteger.class ? 0 : decimal.precision;
    return decimal.precision < 1 || decimal.scale < 0 || decimal.scale > maxScale
        ? site.refuse(
            "@AvroDecimal needs a precision from 1, and a scale from 0 to the precision;"
                + " a BigInteger has the scale 0")
        : decimal;
  }

  /** Without a stated unit, a time that the finest one does not hold goes as its text. */
  static Node text(Class<?> type, Site site) {
    Time time = Time.of(type, site.time == null ? null : site.time.value());
    Node string = new Node(Kind.STRING);
    string.uuid = type == UUID.class;
    if (time == null) {
      return string;
    }
    Node count = Node.time(time);
    site.usedTime = true;
    count.unitIsStated = site.time != null || time == Time.DATE;
    return count.unitIsStated ? count : Node.union(List.of(count, string));
  }

  static Node enumeration(WireType type, Site site, AnnotationUses uses) {
    Node node = TypeNames.name(new Node(Kind.ENUM), type.javaClass(), "", uses);
    node.keys = new ArrayList<>();
    node.indexes = new HashMap<>();
    node.ignoresCase = type.ignoresCase();
    for (WireVariant constant : type.variants()) {
      int index = node.keys.size();
      node.other = constant.role() == WireVariant.Role.OTHER ? index : node.other;
      node.keys.add(constant.tags().get(0).asString().orElseThrow());
      for (Value name : constant.tags()) {
        node.indexes.put(name.asString().orElseThrow(), index);
      }
    }
    node.symbols = node.keys.stream().map(Names::legal).toList();
    return Set.copyOf(node.symbols).size() < node.symbols.size()
        ? site.refuse("two constants have the same name in Avro, which allows few characters")
        : node;
  }

  /** Returns the union that holds any value. The order of its branches is part of the format. */
  static Node any() {
    Node any = new Node(Kind.UNION);
    any.name = Names.ANY;
    any.any = true;
    Node decimal = new Node(Kind.BIG_DECIMAL);
    decimal.name = Names.DECIMAL;
    List<Node> branches = new ArrayList<>();
    for (Kind kind :
        List.of(Kind.NULL, Kind.BOOLEAN, Kind.LONG, Kind.DOUBLE, Kind.STRING, Kind.BYTES)) {
      branches.add(new Node(kind));
    }
    branches.add(decimal);
    branches.add(Node.container(Kind.ARRAY, any));
    branches.add(Node.container(Kind.MAP, any));
    return any.withBranches(branches);
  }
}
