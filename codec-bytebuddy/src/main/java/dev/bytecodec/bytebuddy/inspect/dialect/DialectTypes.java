package dev.bytecodec.bytebuddy.inspect.dialect;

import dev.bytecodec.bytebuddy.inspect.reflect.Containers;
import dev.bytecodec.bytebuddy.inspect.reflect.Reflection;
import dev.bytecodec.bytebuddy.inspect.reflect.Subtypes;
import dev.bytecodec.bytebuddy.shape.OptionalKind;
import dev.bytecodec.internal.engine.DialectUse;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.engine.Types;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** CodecAnnotations the uses of types that follow a dialect's rules, with a {@link DialectUse}. */
public final class DialectTypes {
  private DialectTypes() {}

  /** Returns a type as a whole document of a registry that has a dialect. */
  public static JavaType document(JavaType type) {
    return marked(type, useOf(type));
  }

  /** Returns the content of a marked container or optional. That of a container may be null. */
  public static JavaType content(JavaType container, JavaType content) {
    DialectUse use = useOf(container);
    boolean nullable =
        !content.rawType().isPrimitive() && OptionalKind.of(container.rawType()) == null;
    return marked(content.withNullable(nullable), use.isVariant() ? DialectUse.PLAIN : use);
  }

  static DialectUse useOf(JavaType type) {
    return Objects.requireNonNullElse(type.dialectUse(), DialectUse.PLAIN);
  }

  /**
   * Returns a marked type. A dialect binds raw types too: the content of a raw collection or map is
   * plain data, and any other raw class has its bounds as arguments.
   */
  static JavaType marked(JavaType type, DialectUse use) {
    Class<?> raw = type.rawType();
    JavaType whole = type;
    if (type.arguments().isEmpty() && !Reflection.isJdk(raw)) {
      whole = Subtypes.bounded(type);
    } else if (type.arguments().isEmpty() && Containers.isContainer(raw)) {
      JavaType any = Types.of(Object.class);
      List<JavaType> arguments =
          Map.class.isAssignableFrom(raw) ? List.of(Types.of(String.class), any) : List.of(any);
      if (raw.getTypeParameters().length == arguments.size()) {
        whole = JavaType.of(raw, arguments);
      }
    }
    return whole
        .withAnnotations(type.annotations())
        .withNullable(type.isNullable())
        .withDialectUse(use);
  }

  /**
   * Returns a type with only those parts of a use that change how its class is declared. Most uses
   * have none, and so share the code of the class.
   */
  static JavaType declaredAs(JavaType type, DialectUse use) {
    return use.dialect() == null && !use.isVariant()
        ? type.bare()
        : type.bare().withDialectUse(new DialectUse(null, use.dialect(), use.isVariant()));
  }
}
