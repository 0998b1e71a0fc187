package dev.bytecodec.kafka;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.common.utils.Utils;
import org.jspecify.annotations.Nullable;

/**
 * Reads a type as Java source spells it, as in {@code java.util.Map<String, com.acme.Order[]>}. A
 * name that stands for no type is an {@link IllegalArgumentException}.
 */
final class TypeNames {
  private static final List<Class<?>> PRIMITIVES =
      List.of(
          boolean.class,
          byte.class,
          char.class,
          short.class,
          int.class,
          long.class,
          float.class,
          double.class);

  private final String text;
  private int at;

  private TypeNames(String text) {
    this.text = text;
  }

  static Type parse(String text) {
    TypeNames names = new TypeNames(text);
    Type type = names.type();
    if (names.at < text.length()) {
      throw names.expected("the end");
    }
    return type;
  }

  /** Loads a class. A nested one may follow a dot, and {@code java.lang} may be left out. */
  static Class<?> load(String name) {
    for (Class<?> primitive : PRIMITIVES) {
      if (primitive.getName().equals(name)) {
        return primitive;
      }
    }
    StringBuilder binary = new StringBuilder(name);
    Class<?> found = find(name);
    for (int dot = name.lastIndexOf('.'); found == null && dot > 0; dot = binary.lastIndexOf(".")) {
      binary.setCharAt(dot, '$');
      found = find(binary.toString());
    }
    found = found != null ? found : find("java.lang." + name);
    if (found == null) {
      throw new IllegalArgumentException("there is no class " + name + "; is its package given?");
    }
    return found;
  }

  /** Asks the loader that Kafka itself uses for class names, and then this library's. */
  static @Nullable Class<?> find(String binaryName) {
    Class<?> found = find(binaryName, Utils.getContextOrKafkaClassLoader());
    return found != null ? found : find(binaryName, TypeNames.class.getClassLoader());
  }

  private static @Nullable Class<?> find(String binaryName, ClassLoader loader) {
    try {
      return Class.forName(binaryName, false, loader);
    } catch (ClassNotFoundException e) {
      return null;
    }
  }

  private Type type() {
    Class<?> raw = load(name());
    if (!take("<")) {
      while (take("[]")) {
        raw = raw.arrayType();
      }
      return raw;
    }
    List<Type> arguments = new ArrayList<>();
    do {
      arguments.add(type());
    } while (take(","));
    if (!take(">")) {
      throw expected("',' or '>'");
    }
    int wanted = raw.getTypeParameters().length;
    if (arguments.size() != wanted) {
      throw new IllegalArgumentException(
          raw.getName() + " takes " + wanted + " type arguments, not " + arguments.size());
    }
    return new Applied(raw, arguments);
  }

  private String name() {
    skipSpace();
    int start = at;
    while (at < text.length()
        && (Character.isJavaIdentifierPart(text.charAt(at)) || text.charAt(at) == '.')) {
      at++;
    }
    if (at == start) {
      throw expected("a class name");
    }
    return text.substring(start, at);
  }

  private boolean take(String token) {
    skipSpace();
    boolean there = text.startsWith(token, at);
    at += there ? token.length() : 0;
    skipSpace();
    return there;
  }

  private void skipSpace() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
  }

  private IllegalArgumentException expected(String what) {
    return new IllegalArgumentException("expected " + what + " at character " + (at + 1));
  }

  private record Applied(Class<?> raw, List<Type> arguments) implements ParameterizedType {
    @Override
    public Type getRawType() {
      return raw;
    }

    @Override
    public Type[] getActualTypeArguments() {
      return arguments.toArray(new Type[0]);
    }

    @Override
    public @Nullable Type getOwnerType() {
      return raw.getDeclaringClass();
    }
  }
}
