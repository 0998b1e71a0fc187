package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.bytebuddy.shape.Literal;
import dev.bytecodec.bytebuddy.shape.OptionalKind;
import dev.bytecodec.bytebuddy.shape.ScalarKind;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.shape.Struct;
import dev.bytecodec.bytebuddy.text.TextForms;
import dev.bytecodec.engine.JavaType;
import dev.bytecodec.spi.TextForm;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One walk over a type and all that it reaches. It decides which kind of shape each type gets. */
public final class Inspection {
  /** No one writes a type this large; one that gets here grows each time it refers to itself. */
  private static final int MAX_TYPE_SIZE = 200;

  /** The structs that earlier inspections found sound. */
  public interface Known {
    /** Returns the struct of a type, or null. */
    @Nullable Struct find(JavaType type);
  }

  /** A default spelled as text, which can be checked only once its shape has been generated. */
  public record PendingLiteral(Literal literal, Site site) {}

  private record PendingStruct(Struct struct, Site site) {}

  private final Known known;
  private final boolean nullableByDefault;
  private final List<String> faults = new ArrayList<>();
  private final Map<JavaType, Shape> shapes = new HashMap<>();
  private final Set<JavaType> open = new HashSet<>();
  private final List<PendingStruct> pending = new ArrayList<>();
  private final List<PendingLiteral> literals = new ArrayList<>();
  private boolean endless;

  /** Makes an inspection for one call of {@link #inspect}. */
  public Inspection(Known known, boolean nullableByDefault) {
    this.known = known;
    this.nullableByDefault = nullableByDefault;
  }

  /** Returns the shape of a type, which is sound if there are no {@link #faults}. */
  public Shape inspect(JavaType type) {
    Shape root = shapeOf(type, Site.root(faults));
    // Depth first, in the order of the fields, without a stack frame for each type on the way.
    while (!pending.isEmpty() && !endless) {
      PendingStruct next = pending.remove(pending.size() - 1);
      int others = pending.size();
      StructInspector.inspect(this, next.struct(), next.site());
      Collections.reverse(pending.subList(others, pending.size()));
    }
    return root;
  }

  /** Returns everything that was found wrong, each with its place. */
  public List<String> faults() {
    return faults;
  }

  /** Returns the defaults that are yet to be checked. */
  public List<PendingLiteral> literals() {
    return literals;
  }

  Literal literal(String text, JavaType type, Shape shape, Site site) {
    Literal literal = new Literal(text, type, shape);
    literals.add(new PendingLiteral(literal, site));
    return literal;
  }

  /** Returns the type of a field, element or map value, with the registry's nullness applied. */
  JavaType asMember(JavaType type) {
    return nullableByDefault && !type.raw().isPrimitive() ? type.withNullable(true) : type;
  }

  /** Equal types get the same shape, so that the generator can share their code. */
  Shape shapeOf(JavaType type, Site site) {
    Shape shape = shapes.get(type);
    if (shape != null) {
      return shape;
    }
    if (type.size() > MAX_TYPE_SIZE) {
      endless = true;
      return refuse(
          type,
          site,
          type.raw().getSimpleName() + " refers to itself with ever larger type arguments");
    }
    if (!open.add(type)) {
      return refuse(
          type, site, type + " is a collection or map of itself; put a record in between");
    }
    int faultsBefore = faults.size();
    shape = type.isNullable() ? orNull(type, site) : classify(type, site);
    open.remove(type);
    if (faults.size() == faultsBefore) {
      shapes.put(type, shape);
    }
    return shape;
  }

  private Shape orNull(JavaType type, Site site) {
    if (type.raw().isPrimitive()) {
      return refuse(type, site, "a primitive cannot be null; use its box, or remove @Nullable");
    }
    return new Shape.OrNull(shapeOf(type.withNullable(false), site));
  }

  private Shape classify(JavaType type, Site site) {
    Class<?> raw = type.raw();
    ScalarKind scalar = ScalarKind.of(raw);
    if (scalar != null) {
      return new Shape.Scalar(raw, scalar);
    }
    if (raw.isArray()) {
      return new Shape.Array(raw, shapeOf(asMember(type.argument(0)), site));
    }
    if (Enum.class.isAssignableFrom(raw) && raw != Enum.class) {
      return EnumInspector.inspect(raw.isEnum() ? raw : raw.getSuperclass(), site);
    }
    if (Containers.isSequence(raw)) {
      return Containers.sequence(this, type, site);
    }
    if (!raw.isRecord() && Map.class.isAssignableFrom(raw)) {
      return Containers.dictionary(this, type, site);
    }
    return Reflection.isJdk(raw) ? jdkType(type, site) : struct(type, site);
  }

  private Shape jdkType(JavaType type, Site site) {
    Class<?> raw = type.raw();
    OptionalKind optional = OptionalKind.of(raw);
    if (optional != null) {
      return maybe(type, optional, site);
    }
    boolean character = raw == char.class || raw == Character.class;
    TextForm<?> form = character ? TextForms.forKey(Character.class) : TextForms.forValue(raw);
    if (form != null) {
      return new Shape.Text(raw, form);
    }
    if (type.isUnresolved()) {
      return refuse(
          type,
          site,
          "the type variable " + type + " has no argument; name it, in a TypeRef if need be");
    }
    return refuse(
        type,
        site,
        raw == Object.class
            ? "Object, or a wildcard without an upper bound, does not say what to decode"
            : raw.getName() + " is not a supported JDK type");
  }

  private Shape maybe(JavaType type, OptionalKind kind, Site site) {
    JavaType content =
        kind == OptionalKind.REFERENCE
            ? type.argument(0).withNullable(false)
            : JavaType.of(kind.content(), List.of());
    if (OptionalKind.of(content.raw()) != null) {
      return refuse(type, site, type + " has two empty values, and null can stand for only one");
    }
    return new Shape.Maybe(kind, shapeOf(content, site));
  }

  private Shape struct(JavaType type, Site site) {
    Struct struct = known.find(type);
    if (struct == null) {
      struct = new Struct(type);
      pending.add(new PendingStruct(struct, site));
    }
    return struct;
  }

  static Shape refuse(JavaType type, Site site, String reason) {
    site.refuse(reason);
    return new Shape.Unbindable(type.raw());
  }
}
