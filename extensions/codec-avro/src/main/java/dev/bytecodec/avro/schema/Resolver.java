package dev.bytecodec.avro.schema;

import dev.bytecodec.avro.layout.Field;
import dev.bytecodec.avro.layout.Kind;
import dev.bytecodec.avro.layout.Layout;
import dev.bytecodec.avro.layout.Names;
import dev.bytecodec.avro.layout.Node;
import dev.bytecodec.avro.layout.Weights;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.ReadFailure.Reason;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.avro.Schema;

/**
 * Lays out a writer's schema as a type wants to see it. The bytes are the writer's, and the names
 * and tags the type's. Generated code does the rest of the resolution: it skips the fields that it
 * does not know, and gives the missing ones their defaults.
 *
 * <p>What does not match is a problem only where data has it. The target {@link Node#NONE} takes a
 * value as it is.
 */
public final class Resolver {
  private final IdentityHashMap<Schema, Map<Node, Node>> resolved = new IdentityHashMap<>();
  private final Deque<Runnable> pending = new ArrayDeque<>();

  private Resolver() {}

  /** Returns the layout for reading a writer's documents as the type of a derived layout. */
  public static Layout resolve(Schema writer, Layout reader) {
    try {
      Resolver resolver = new Resolver();
      Node root = resolver.resolve(writer, reader.root.type);
      while (!resolver.pending.isEmpty()) {
        resolver.pending.remove().run();
      }
      return new Layout(root);
    } catch (StackOverflowError e) {
      return Layout.refusing(
          mark ->
              new ReadFailure(Reason.LIMIT_EXCEEDED, mark)
                  .summary("the writer's schema has more levels than this thread's stack holds"));
    }
  }

  Node resolve(Schema writer, Node target) {
    Map<Node, Node> known = resolved.computeIfAbsent(writer, schema -> new HashMap<>());
    Node node = known.get(target);
    if (node == null) {
      node = resolveAnew(writer, target.any ? Node.NONE : target);
      known.put(target, node);
    }
    return node;
  }

  private Node resolveAnew(Schema writer, Node target) {
    if (writer.getType() == Schema.Type.UNION) {
      return union(writer, target);
    }
    if (isAbsent(writer) || (writer.getType() == Schema.Type.NULL && nullMeansAbsent(target))) {
      return new Node(Kind.ABSENT);
    }
    if (wraps(writer, Names.ANY, Schema.Type.UNION)) {
      return unwrap(writer);
    }
    if (wraps(writer, Names.DECIMAL, Schema.Type.BYTES)) {
      return resolve(writer.getFields().get(0).schema(), Node.NONE);
    }
    if (target.sealed != null && Matching.isNamed(writer)) {
      return new VariantResolver(this, target.sealed).resolve(writer);
    }
    if (target.kind == Kind.UNION) {
      return resolve(writer, target.sealed != null ? Node.NONE : target.present);
    }
    return switch (writer.getType()) {
      case RECORD -> record(writer, target, List.of());
      case ARRAY -> container(Kind.ARRAY, writer.getElementType(), target);
      case MAP -> container(Kind.MAP, writer.getValueType(), target);
      default -> ScalarResolver.resolve(writer, target);
    };
  }

  /** Among several records, the name says which one a value is. */
  private Node union(Schema writer, Node target) {
    Node record = target.sealed == null ? target.present : target;
    boolean byName =
        record.hasFields() && writer.getTypes().stream().filter(Resolver::isRecord).count() > 1;
    List<Node> branches = new ArrayList<>();
    for (Schema branch : writer.getTypes()) {
      if (byName && isRecord(branch) && !Matching.hasName(record, branch)) {
        branches.add(Matching.mismatch(resolve(branch, Node.NONE), record.name, branch, ""));
      } else {
        branches.add(resolve(branch, target));
      }
    }
    return Node.union(branches);
  }

  /** Returns the union in a wrapper, which may hold that wrapper again. */
  Node unwrap(Schema wrapper) {
    Schema union = wrapper.getFields().get(0).schema();
    Map<Node, Node> known = resolved.computeIfAbsent(union, schema -> new HashMap<>());
    Node node = known.get(Node.NONE);
    if (node == null) {
      Node made = new Node(Kind.UNION);
      known.put(Node.NONE, made);
      pending.add(
          () ->
              made.withBranches(
                  union.getTypes().stream().map(b -> resolve(b, Node.NONE)).toList()));
      return made;
    }
    return node;
  }

  private Node container(Kind kind, Schema items, Node target) {
    Node container =
        Node.container(kind, resolve(items, target.kind == kind ? target.start.type : Node.NONE));
    container.primitiveSize = target.primitiveSize;
    return container;
  }

  /** Returns a record whose fields follow later, after some tags. */
  Node record(Schema writer, Node target, List<Field> tags) {
    List<Field> matches = Matching.fields(writer, target);
    if (target.kind == Kind.TUPLE && !Matching.keepsOrder(matches)) {
      return Matching.mismatch(
          resolve(writer, Node.NONE), target.name, writer, "a @Tuple needs its fields in order");
    }
    Node record = new Node(target.kind == Kind.TUPLE ? Kind.TUPLE : Kind.RECORD);
    record.untyped = !target.hasFields() && target.kind != Kind.TAG;
    Set<Field> matched = new HashSet<>(matches);
    for (Field field : target.storedFields()) {
      record.defaults += matched.contains(field) ? 0 : Weights.ofDefault(field);
    }
    pending.add(
        () -> {
          List<Field> fields = new ArrayList<>(tags);
          for (Schema.Field source : writer.getFields()) {
            Field match = matches.get(source.pos());
            Node type = resolve(source.schema(), match == Field.END ? Node.NONE : match.type);
            Field field =
                new Field(source.name(), match == Field.END ? source.name() : match.key, type);
            field.unknown = match == Field.END;
            field.hidden = field.unknown && Matching.wouldBeMistaken(source.name(), target);
            fields.add(field);
          }
          record.withFields(fields);
        });
    return record;
  }

  static boolean wraps(Schema writer, String name, Schema.Type content) {
    return writer.getType() == Schema.Type.RECORD
        && writer.getFullName().equals(name)
        && writer.getFields().size() == 1
        && writer.getFields().get(0).schema().getType() == content;
  }

  private static boolean isAbsent(Schema writer) {
    return writer.getType() == Schema.Type.RECORD
        && writer.getFullName().equals(Names.ABSENT)
        && writer.getFields().isEmpty();
  }

  private static boolean isRecord(Schema writer) {
    return writer.getType() == Schema.Type.RECORD
        && !isAbsent(writer)
        && !wraps(writer, Names.ANY, Schema.Type.UNION);
  }

  private static boolean nullMeansAbsent(Node target) {
    return target.absentIndex >= 0 && target.branches[target.absentIndex].name.isEmpty();
  }
}
