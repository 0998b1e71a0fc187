package dev.bytecodec.flink.serializer;

import dev.bytecodec.spi.TypeToken;
import java.io.IOException;
import java.io.Serializable;
import java.lang.invoke.MethodType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.jspecify.annotations.Nullable;

/** A generic type that can travel, which neither a {@code TypeRef} nor the JDK's types can. */
public record TypeName(Class<?> raw, List<TypeName> arguments)
    implements ParameterizedType, Serializable {

  /** Returns the name of a class, boxed, or of a generic type whose arguments are all known. */
  public static TypeName of(Type type) {
    if (type instanceof Class<?> plain) {
      return new TypeName(MethodType.methodType(plain).wrap().returnType(), List.of());
    }
    if (type instanceof ParameterizedType generic) {
      return new TypeName(
          (Class<?>) generic.getRawType(),
          Arrays.stream(generic.getActualTypeArguments()).map(TypeName::of).toList());
    }
    throw new IllegalArgumentException(
        type + " is not known at run time: name the whole type with CodecTypeInfo.of");
  }

  /** Returns the name of a token, which must have nothing that a name would lose. */
  public static TypeName of(TypeToken<?> token) {
    if (token.isNullable() || !token.annotations().isEmpty()) {
      throw new IllegalArgumentException(
          "the annotations on " + token + " cannot travel: put the type in a @Transparent record");
    }
    // A token shows a type variable as Object, but under its own name.
    if (token.rawType() == Object.class && !token.toString().equals("Object")) {
      throw new IllegalArgumentException("the type variable " + token + " is not known");
    }
    List<TypeName> arguments = token.arguments().stream().map(TypeName::of).toList();
    if (token.rawType().isArray() && !arguments.get(0).arguments.isEmpty()) {
      throw new IllegalArgumentException(token + " is a generic array: use a List");
    }
    return new TypeName(token.rawType(), token.rawType().isArray() ? List.of() : arguments);
  }

  static TypeName read(DataInputView in, ClassLoader loader) throws IOException {
    Class<?> raw = load(in.readUTF(), loader);
    List<TypeName> arguments = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      arguments.add(read(in, loader));
    }
    return new TypeName(raw, List.copyOf(arguments));
  }

  static Class<?> load(String name, ClassLoader loader) throws IOException {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException e) {
      throw new IOException("The state was written with the class " + name + ", which is gone", e);
    }
  }

  void write(DataOutputView out) throws IOException {
    out.writeUTF(raw.getName());
    out.writeInt(arguments.size());
    for (TypeName argument : arguments) {
      argument.write(out);
    }
  }

  @Override
  public Type getRawType() {
    return raw;
  }

  @Override
  public Type[] getActualTypeArguments() {
    return arguments.stream().map(TypeName::toType).toArray(Type[]::new);
  }

  @Override
  public @Nullable Type getOwnerType() {
    return raw.getDeclaringClass();
  }

  Type toType() {
    return arguments.isEmpty() ? raw : this;
  }

  @Override
  public String toString() {
    return arguments.isEmpty()
        ? raw.getTypeName()
        : arguments.stream()
            .map(TypeName::toString)
            .collect(Collectors.joining(", ", raw.getName() + "<", ">"));
  }
}
