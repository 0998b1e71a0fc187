package dev.bytecodec.avro.derive;

import dev.bytecodec.avro.annotation.AvroName;
import dev.bytecodec.avro.layout.Names;
import dev.bytecodec.avro.layout.Node;
import java.util.Arrays;

/** Names records and enums after their classes. */
final class TypeNames {
  private TypeNames() {}

  /** Gives a node the name of a class with a suffix, and returns it. */
  static Node name(Node node, Class<?> type, String suffix, AnnotationUses uses) {
    uses.name(type);
    AvroName stated = type.getAnnotation(AvroName.class);
    String name = qualify(stated == null ? type.getSimpleName() : stated.value(), namespace(type));
    node.name = Names.legalPath(name + suffix);
    if (stated != null) {
      node.aliases =
          Arrays.stream(stated.aliases())
              .map(alias -> Names.legalPath(qualify(alias, Names.namespace(name)) + suffix))
              .toList();
    }
    return node;
  }

  /** Returns what tells one use of a generic class from another: the end of a definition's name. */
  static String argumentsOf(Class<?> type, String definition) {
    int length = Math.min(type.getSimpleName().length(), definition.length());
    return type.getTypeParameters().length == 0 ? "" : definition.substring(length);
  }

  private static String namespace(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return outer == null ? type.getPackageName() : outer.getName().replace('$', '.');
  }

  private static String qualify(String name, String namespace) {
    return name.contains(".") || namespace.isEmpty() ? name : namespace + "." + name;
  }
}
