package dev.bytecodec.avro.schema;

import dev.bytecodec.avro.layout.Kind;
import dev.bytecodec.avro.layout.Names;
import dev.bytecodec.avro.layout.Node;
import dev.bytecodec.avro.layout.Time;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;

/** Resolves primitives, logical types and enums, with the promotions that Avro allows. */
final class ScalarResolver {
  private static final int UUID_BYTES = 16;

  /** The writer's numbers that each of the reader's takes. */
  private static final Map<Kind, Set<Kind>> PROMOTIONS =
      Map.of(
          Kind.INT, EnumSet.of(Kind.INT),
          Kind.LONG, EnumSet.of(Kind.INT, Kind.LONG),
          Kind.FLOAT, EnumSet.of(Kind.INT, Kind.LONG, Kind.FLOAT),
          Kind.DOUBLE, EnumSet.of(Kind.INT, Kind.LONG, Kind.FLOAT, Kind.DOUBLE),
          Kind.DECIMAL, EnumSet.of(Kind.INT, Kind.LONG, Kind.DECIMAL, Kind.BIG_DECIMAL),
          Kind.BIG_DECIMAL, EnumSet.of(Kind.INT, Kind.LONG, Kind.DECIMAL, Kind.BIG_DECIMAL));

  private ScalarResolver() {}

  static Node resolve(Schema writer, Node target) {
    if (writer.getType() == Schema.Type.ENUM) {
      return enumeration(writer, target);
    }
    Node stored = new Node(Kind.valueOf(writer.getType().name()));
    stored.size = stored.kind == Kind.FIXED ? writer.getFixedSize() : -1;
    Node node = logical(writer, stored);
    boolean counts = stored.kind == Kind.INT || stored.kind == Kind.LONG;
    if (target.kind == Kind.BYTES && !counts) {
      return stored.kind == Kind.STRING ? new Node(Kind.BYTES) : stored;
    }
    if (target.kind == Kind.STRING && node.kind == Kind.BYTES) {
      return new Node(Kind.STRING);
    }
    if (target.uuid && node.kind == Kind.FIXED && node.size == UUID_BYTES) {
      return sized(Kind.UUID, UUID_BYTES);
    }
    if (target.time != null && counts) {
      return time(writer, node, target, target.time);
    }
    Set<Kind> accepted = PROMOTIONS.get(target.kind);
    boolean primitive = target.kind != Kind.DECIMAL && target.kind != Kind.BIG_DECIMAL;
    node = accepted != null && primitive && counts ? stored : node;
    return accepted == null || accepted.contains(node.kind) || !PROMOTIONS.containsKey(node.kind)
        ? node
        : Matching.mismatch(
            node, nameOf(target.kind), writer, "Avro does not promote the one to the other");
  }

  /** A writer's own unit counts, and a bare number is in the reader's only if that was stated. */
  private static Node time(Schema writer, Node node, Node target, Time wanted) {
    Time claimed = Time.named(writer.getProp("logicalType"));
    if (node.time == null && claimed != null && claimed != wanted) {
      // On the wrong one of int and long it is no logical type, but still says what the number is
      // not.
      return Matching.mismatch(node, wanted.logicalType, writer, "");
    }
    if (target.kind == Kind.LONG) {
      return node.time == null || node.time == wanted
          ? new Node(node.time == null ? node.kind : Kind.LONG)
          : Matching.mismatch(node, wanted.logicalType, writer, "remove @Epoch to read any unit");
    }
    if (node.time != null) {
      return node;
    }
    return target.unitIsStated && (node.kind == Kind.INT || wanted.base() == Kind.LONG)
        ? Node.time(wanted)
        : Matching.mismatch(
            node,
            wanted.logicalType,
            writer,
            target.unitIsStated ? "" : "state its unit with @AvroTime");
  }

  /** As the specification says, a logical type that is unknown or unsound is ignored. */
  private static Node logical(Schema writer, Node stored) {
    String name = writer.getProp("logicalType");
    Time time = Time.named(name);
    if (time != null && time.base() == stored.kind) {
      return Node.time(time);
    } else if ("big-decimal".equals(name) && stored.kind == Kind.BYTES) {
      return new Node(Kind.BIG_DECIMAL);
    } else if ("uuid".equals(name) && stored.size == UUID_BYTES) {
      return sized(Kind.UUID, UUID_BYTES);
    } else if ("decimal".equals(name)
        && LogicalTypes.fromSchemaIgnoreInvalid(writer) instanceof LogicalTypes.Decimal decimal) {
      Node node = sized(Kind.DECIMAL, stored.size);
      node.scale = decimal.getScale();
      return node;
    }
    return stored;
  }

  private static Node sized(Kind kind, int size) {
    Node node = new Node(kind);
    node.size = size;
    return node;
  }

  /** A symbol that the reader lacks keeps its name, for its {@code @Other} or for the problem. */
  private static Node enumeration(Schema writer, Node target) {
    Map<String, String> keys = new HashMap<>();
    target.indexes.keySet().stream().sorted().forEach(key -> keys.put(Names.legal(key), key));
    target.keys.forEach(key -> keys.put(Names.legal(key), key));
    Node node = new Node(Kind.ENUM);
    node.untyped = target.kind != Kind.ENUM;
    node.keys = writer.getEnumSymbols().stream().map(s -> keys.getOrDefault(s, s)).toList();
    return node;
  }

  private static String nameOf(Kind kind) {
    return "the Avro type " + kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
