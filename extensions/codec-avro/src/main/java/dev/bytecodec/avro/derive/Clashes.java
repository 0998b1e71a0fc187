package dev.bytecodec.avro.derive;

import dev.bytecodec.avro.layout.Field;
import dev.bytecodec.avro.layout.Kind;
import dev.bytecodec.avro.layout.Layout;
import dev.bytecodec.avro.layout.Names;
import dev.bytecodec.avro.layout.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Checks that each name stands for one Avro type. Several nodes may share a name, as a class does
 * that is used by itself and as a variant.
 */
final class Clashes {
  private static final Set<String> PRIMITIVES =
      Set.of("null", "boolean", "int", "long", "float", "double", "bytes", "string");

  private Clashes() {}

  /** Returns a fault for each name that does not. */
  static List<String> in(Node root) {
    List<String> faults = new ArrayList<>();
    Map<String, String> bodies = new HashMap<>();
    for (Node node : Layout.reachable(root)) {
      if (!node.name.isEmpty() && !node.shell) {
        String body = body(node);
        String earlier = bodies.put(node.name, body);
        if (PRIMITIVES.contains(Names.simple(node.name))
            || (earlier != null && !earlier.equals(body))) {
          faults.add(taken(node.name));
        }
      }
      Set<String> branches = new HashSet<>();
      for (Node branch : node.kind == Kind.UNION ? node.parts() : List.<Node>of()) {
        if (!branch.name.isEmpty() && !branches.add(branch.core().name)) {
          faults.add(taken(branch.core().name));
        }
      }
    }
    return faults;
  }

  private static String taken(String name) {
    return "two types are both " + name + " in Avro; give one an @AvroName";
  }

  /** Spells a type down to the names in it, each of which is compared in its turn. */
  private static String body(Node node) {
    StringBuilder text = new StringBuilder();
    if (node.hasFields() || node.kind == Kind.TAG) {
      for (Field field : node.storedFields()) {
        text.append(field.name).append(':').append(use(field.type)).append(' ');
      }
    } else {
      text.append(List.of(node.kind, node.symbols, node.precision, node.scale, node.uuid));
      text.append(node.time);
      node.parts().forEach(part -> text.append(' ').append(use(part)));
    }
    return "{" + text + "}";
  }

  private static String use(Node node) {
    return node.name.isEmpty() ? body(node) : node.core().name;
  }
}
