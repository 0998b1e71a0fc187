package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.bytebuddy.adapter.PlainBinding;
import dev.bytecodec.bytebuddy.adapter.ValueBindings;
import dev.bytecodec.bytebuddy.inspect.reflect.Reflection;
import dev.bytecodec.bytebuddy.inspect.reflect.Site;
import dev.bytecodec.bytebuddy.shape.OptionalKind;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.text.TextForms;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.spi.TextForm;
import dev.bytecodec.value.Text;
import java.util.List;

/** Inspects the types of the JDK and of this library that have a wire form of their own. */
final class BuiltIns {
  private BuiltIns() {}

  static Shape inspect(Inspection inspection, JavaType type, Site site) {
    Class<?> raw = type.rawType();
    OptionalKind optional = OptionalKind.of(raw);
    if (optional != null) {
      return maybe(inspection, type, optional, site);
    }
    if (!Reflection.isJdk(raw)) {
      return new Shape.Custom(
          raw,
          ValueBindings.of(raw, inspection.settings.format()),
          raw == Text.class ? String.class : null);
    }
    boolean character = raw == char.class || raw == Character.class;
    TextForm<?> form = character ? TextForms.forKey(Character.class) : TextForms.forValue(raw);
    if (form != null) {
      return new Shape.Text(raw, form);
    }
    if (type.isUnresolved()) {
      return site.unbindable(
          type,
          "the type variable "
              + type.bare()
              + " has no argument; name it, in a TypeRef if need be");
    }
    if (raw == Object.class) {
      return new Shape.Custom(
          raw,
          PlainBinding.of(
              inspection.bindings,
              inspection.settings.lastWins(),
              inspection.settings.dialect() != null),
          null);
    }
    return site.unbindable(
        type, raw.getName() + " is not a supported JDK type; give it an adapter");
  }

  private static Shape maybe(Inspection inspection, JavaType type, OptionalKind kind, Site site) {
    JavaType content =
        kind.content().isPrimitive()
            ? JavaType.of(kind.content(), List.of())
            : type.argument(0).withNullable(false);
    if (OptionalKind.of(content.rawType()) != null) {
      return site.unbindable(type, type + " has two empty values, and null can stand for only one");
    }
    return new Shape.Maybe(kind, inspection.shapeOf(TypeInspector.handOn(type, content), site));
  }
}
