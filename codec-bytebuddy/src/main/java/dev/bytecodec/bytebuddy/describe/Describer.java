package dev.bytecodec.bytebuddy.describe;

import dev.bytecodec.DefinitionException;
import dev.bytecodec.bytebuddy.adapter.EnumCodes;
import dev.bytecodec.bytebuddy.plan.Planner;
import dev.bytecodec.bytebuddy.shape.Named;
import dev.bytecodec.bytebuddy.shape.ScalarKind;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.shape.Shapes;
import dev.bytecodec.bytebuddy.text.PatternForm;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.schema.Description;
import dev.bytecodec.schema.WireType;
import dev.bytecodec.schema.WireType.Kind;
import dev.bytecodec.schema.WireVariant;
import dev.bytecodec.value.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** One walk over a shape and all that it reaches, which gives each named type a definition. */
public final class Describer {
  /** Finds the shapes that adapters name as their wire types. */
  public interface Lookup {
    /** Returns the shape of a type, or throws {@link DefinitionException}. */
    Shape shapeOf(JavaType type);
  }

  /**
   * Tells named types apart. Their shapes cannot, since an adapter's wire type may bring a second
   * shape for the same type.
   */
  private record Identity(JavaType type, boolean shared) {}

  private final CustomDescriber adapted;
  private final RouteDescriber routes = new RouteDescriber(this);
  private final Map<Identity, String> names = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final Deque<Named> pending = new ArrayDeque<>();

  private Describer(Lookup lookup) {
    this.adapted = new CustomDescriber(this, lookup);
  }

  /** Returns the description of a sound shape. */
  public static Description describe(Shape root, Lookup lookup) {
    Describer describer = new Describer(lookup);
    WireType type = describer.type(root);
    Map<String, WireType> definitions = new LinkedHashMap<>();
    while (!describer.pending.isEmpty()) {
      Named named = describer.pending.remove();
      definitions.put(describer.nameOf(named), describer.definition(named));
    }
    return new DescribedParts.Whole(type, Collections.unmodifiableMap(definitions));
  }

  private WireType definition(Named named) {
    return Planner.hasRoute(named)
        ? routes.type(Planner.plan(named), named.javaClass())
        : type(named.body());
  }

  /** Returns a new type for one use of a shape. */
  DescribedType type(Shape shape) {
    if (shape instanceof Shape.Coded coded && !coded.writesCodes()) {
      return enumeration(coded.names());
    }
    if (shape instanceof Shape.AdaptedKey key
        && key.conversion() instanceof EnumCodes.AsKeys codes) {
      return codedKey(key, codes);
    }
    if (shape instanceof Shape.Wrapper wrapper) {
      return wrapped(wrapper);
    }
    if (shape instanceof Shape.Custom custom) {
      return adapted.type(custom);
    }
    if (shape instanceof Shape.Text text) {
      return text(text);
    }
    if (shape instanceof Shape.Enumeration enumeration) {
      return enumeration(enumeration);
    }
    // Released Avro schemas hold a union with its tag apart as any value, so that has to stay.
    if (Shapes.withTagApart(shape) != null) {
      DescribedType any = new DescribedType(Kind.ANY, shape.javaClass());
      return ((Named) shape).body() instanceof Shape.Checked checked
          ? any.constrain(checked.constraints(), true)
          : any;
    }
    if (shape instanceof Named named) {
      DescribedType reference = new DescribedType(Kind.REFERENCE, named.javaClass());
      reference.reference = nameOf(named);
      return reference;
    }
    if (shape instanceof Shape.Dictionary dictionary) {
      return withEntries(new DescribedType(Kind.MAP, shape.javaClass()), dictionary);
    }
    if (shape instanceof Shape.Array || shape instanceof Shape.Sequence) {
      DescribedType sequence = new DescribedType(Kind.SEQUENCE, shape.javaClass());
      sequence.element = type(shape.parts().get(0));
      return sequence;
    }
    return DescribedType.scalar(shape.javaClass());
  }

  DescribedType withEntries(DescribedType type, Shape.Dictionary dictionary) {
    type.key = type(dictionary.key());
    type.element = type(dictionary.value());
    return type;
  }

  private DescribedType codedKey(Shape.AdaptedKey key, EnumCodes.AsKeys codes) {
    if (!codes.writesCodes()) {
      return enumeration(codes.names());
    }
    DescribedType text = type(key.inner());
    text.codedEnum = enumeration(codes.names());
    return text;
  }

  private DescribedType wrapped(Shape.Wrapper wrapper) {
    DescribedType type = type(wrapper.inner());
    if (wrapper instanceof Shape.OrNull) {
      type.nullable = true;
    } else if (wrapper instanceof Shape.Maybe) {
      type.nullable = wrapper.nullViolation() == null;
    } else if (wrapper instanceof Shape.Coded coded) {
      type.codedEnum = enumeration(coded.names());
    } else if (wrapper instanceof Shape.Checked checked) {
      type.constrain(checked.constraints(), !CustomDescriber.hidesValue(checked.inner()));
      type.nullable &= checked.nullViolation() == null;
    } else if (wrapper instanceof Shape.Coerced coerced) {
      if (coerced.inner() instanceof Shape.Wrapper) {
        type.nullMarkers = List.copyOf(new TreeSet<>(coerced.coercion().nulls()));
      } else {
        type.coerced = true;
        type.coercesEmptyObjects = coerced.coercion().emptyObjects() && type.element != null;
      }
    }
    return type;
  }

  private static DescribedType text(Shape.Text text) {
    if (text.form() instanceof PatternForm<?> pattern) {
      DescribedType string = new DescribedType(Kind.STRING, text.javaClass());
      string.remark = pattern.meaning();
      return string;
    }
    boolean scalarAsKey = ScalarKind.of(text.javaClass()) != null;
    return scalarAsKey
        ? DescribedType.scalar(text.javaClass())
        : new DescribedType(Kind.TEXT, text.javaClass());
  }

  private static DescribedType enumeration(Shape.Enumeration shape) {
    List<Set<String>> names = new ArrayList<>();
    shape.names().forEach(name -> names.add(new LinkedHashSet<>(List.of(name))));
    new TreeSet<>(shape.ordinals().keySet())
        .forEach(name -> names.get(Objects.requireNonNull(shape.ordinals().get(name))).add(name));
    WireType string = DescribedType.scalar(String.class);
    List<WireVariant> constants = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      constants.add(
          new DescribedParts.Variant(
              ((Enum<?>) shape.constants().get(i)).name(),
              i == shape.other() ? WireVariant.Role.OTHER : WireVariant.Role.TAGGED,
              Value.of(names.get(i)).elements(),
              false,
              string));
    }
    DescribedType type = new DescribedType(Kind.ENUM, shape.javaClass());
    type.variants = List.copyOf(constants);
    type.ignoresCase = shape.ignoresCase();
    return type;
  }

  private String nameOf(Named named) {
    Identity identity = new Identity(named.type(), named.isShared());
    String name = names.get(identity);
    if (name == null) {
      String stem = spell(named.type()).replaceAll("\\W", "_");
      name = stem;
      for (int number = 2; !taken.add(name); number++) {
        name = stem + number;
      }
      names.put(identity, name);
      pending.add(named);
    }
    return name;
  }

  private static String spell(JavaType type) {
    if (type.rawType().isArray()) {
      return spell(type.argument(0)) + "Array";
    }
    StringBuilder name = new StringBuilder(type.rawType().getSimpleName());
    type.arguments().forEach(argument -> name.append('_').append(spell(argument)));
    return name.toString();
  }
}
