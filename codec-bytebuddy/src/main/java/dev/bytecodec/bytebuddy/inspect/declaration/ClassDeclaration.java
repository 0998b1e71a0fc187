package dev.bytecodec.bytebuddy.inspect.declaration;

import dev.bytecodec.bytebuddy.inspect.reflect.Property;
import dev.bytecodec.bytebuddy.inspect.reflect.Site;
import dev.bytecodec.bytebuddy.shape.Construction;
import dev.bytecodec.bytebuddy.shape.Form;
import dev.bytecodec.bytebuddy.shape.KeyPolicy;
import dev.bytecodec.bytebuddy.shape.Subclasses;
import dev.bytecodec.bytebuddy.shape.Union;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.spi.Adapter;
import dev.bytecodec.spi.ValueKind;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How a class stands on the wire, and how it is built and taken apart. */
public sealed interface ClassDeclaration {
  /** Returns what is asked about each instance of a subclass before it is written, if anything. */
  default @Nullable Subclasses subclasses() {
    return null;
  }

  /** Returns the values that the class is also read from, by the kind of the input. */
  default Map<ValueKind, AsValue> shorthands() {
    return Map.of();
  }

  /**
   * A class that is made of fields.
   *
   * @param creator null if it was refused; the fields are then inspected for their own faults
   * @param ignoredKeys keys that are skipped as if they were known
   */
  record AsObject(
      @Nullable Construction creator,
      Form form,
      List<FieldDeclaration> fields,
      Set<String> ignoredKeys,
      KeyPolicy policy,
      @Nullable Subclasses subclasses,
      Map<ValueKind, AsValue> shorthands)
      implements ClassDeclaration {}

  /**
   * A class that is written as one other value.
   *
   * @param inverse the field or method that gives that value; a shorthand has none
   * @param wire the type of that value
   * @param mapping the static method that the value goes through once it is read, if any
   * @param decoded the properties whose constraints are those of {@code wire}
   */
  record AsValue(
      Construction creator,
      @Nullable Member inverse,
      JavaType wire,
      @Nullable Method mapping,
      List<Property> decoded,
      @Nullable Subclasses subclasses,
      Map<ValueKind, AsValue> shorthands)
      implements ClassDeclaration {}

  /**
   * An enum.
   *
   * @param names the names of each constant, by ordinal; the first is written
   * @param other the ordinal that unknown names get, or -1
   * @param creator the static method that makes a constant from a code, if any
   * @param inverse the method that gives a constant's code, if any
   */
  record AsEnum(
      Class<?> type,
      List<Enum<?>> constants,
      List<List<String>> names,
      int other,
      @Nullable Method creator,
      @Nullable Method inverse)
      implements ClassDeclaration {}

  /** A class with variants. The components mean what those of {@link Union} do. */
  record AsUnion(
      Union.Style style,
      String tag,
      String content,
      Class<?> tagClass,
      List<Variant> variants,
      int ifAbsent,
      boolean declared,
      List<List<String>> signatures)
      implements ClassDeclaration {}

  /**
   * One variant of a union.
   *
   * @param ownFormOnly whether the variants that its class has itself are left aside
   */
  record Variant(JavaType type, List<Object> tags, Union.Role role, boolean ownFormOnly) {}

  /** A class that an adapter reads and writes. */
  record Adapted(Adapter<?> adapter) implements ClassDeclaration {}

  /** A class that cannot be bound, for a reason that has been noted. */
  record Refused() implements ClassDeclaration {
    /** Notes the reason, and returns the declaration. */
    public static ClassDeclaration because(String reason, Site site) {
      site.refuse(reason);
      return new Refused();
    }
  }
}
