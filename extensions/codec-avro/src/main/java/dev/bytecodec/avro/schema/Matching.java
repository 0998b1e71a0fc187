package dev.bytecodec.avro.schema;

import dev.bytecodec.avro.layout.Field;
import dev.bytecodec.avro.layout.Kind;
import dev.bytecodec.avro.layout.Names;
import dev.bytecodec.avro.layout.Node;
import dev.bytecodec.kit.MessageParts;
import dev.bytecodec.spi.ReadFailure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.avro.Schema;

/** Matches a writer's names to a reader's, by name first and by the reader's aliases next. */
final class Matching {
  private Matching() {}

  static boolean isNamed(Schema writer) {
    return switch (writer.getType()) {
      case RECORD, ENUM, FIXED -> true;
      default -> false;
    };
  }

  /** Returns whether a writer's type has the name of a target, or an alias, in any namespace. */
  static boolean hasName(Node target, Schema writer) {
    return Names.simple(target.name).equals(writer.getName())
        || target.aliases.stream().map(Names::simple).anyMatch(writer.getName()::equals);
  }

  /** Returns the target's field for each of the writer's, or {@link Field#END} if it has none. */
  static List<Field> fields(Schema writer, Node target) {
    List<Field> matches =
        new ArrayList<>(Collections.nCopies(writer.getFields().size(), Field.END));
    List<Field> wanted = new ArrayList<>(target.storedFields());
    wanted.addAll(target.unwritten);
    wanted.removeIf(field -> claim(writer, field.name, field, matches));
    for (Field field : wanted) {
      for (String alias : field.aliases) {
        if (claim(writer, Names.legal(alias), field, matches)) {
          break;
        }
      }
    }
    return matches;
  }

  private static boolean claim(Schema writer, String name, Field field, List<Field> matches) {
    Schema.Field source = writer.getField(name);
    if (source == null || matches.get(source.pos()) != Field.END) {
      return false;
    }
    matches.set(source.pos(), field);
    return true;
  }

  /** Returns whether the matched fields are the target's first ones, in their order. */
  static boolean keepsOrder(List<Field> matches) {
    int next = 0;
    for (Field match : matches) {
      if (match != Field.END && match.index != next++) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether generated code would take a field that matches none for one of its own. */
  static boolean wouldBeMistaken(String name, Node target) {
    return target.kind == Kind.TUPLE
        || target.fields.stream().anyMatch(f -> name.equals(f.key) || f.aliases.contains(name));
  }

  /** Returns a node that is skipped as the writer's type, and a problem to read. */
  static Node mismatch(Node skipped, String expected, Schema writer, String hint) {
    String logical = writer.getProp("logicalType");
    String found = MessageParts.quote(logical != null ? logical : writer.getFullName());
    return Node.refused(
        skipped,
        mark ->
            new ReadFailure(ReadFailure.Reason.INVALID_TYPE, mark)
                .summary("the writer's schema does not match")
                .expected(expected)
                .found("the Avro type " + found)
                .hint(hint));
  }
}
