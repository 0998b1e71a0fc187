package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.bytebuddy.adapter.EnumCodes;
import dev.bytecodec.bytebuddy.code.ClassBuilder;
import dev.bytecodec.bytebuddy.inspect.declaration.ClassDeclaration.AsEnum;
import dev.bytecodec.bytebuddy.inspect.reflect.Reflection;
import dev.bytecodec.bytebuddy.inspect.reflect.Site;
import dev.bytecodec.bytebuddy.shape.ScalarKind;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.text.TextForms;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.engine.Types;
import dev.bytecodec.internal.message.Excerpts;
import dev.bytecodec.schema.TypedFormat;
import dev.bytecodec.spi.Format;
import dev.bytecodec.spi.TextForm;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Inspects an enum whose constants have codes, by {@code @Creator}, {@code @EncodeAs} or both. */
final class CodedEnums {
  private final Inspection inspection;
  private final Shape.Enumeration names;
  private final Class<?> raw;
  private final Site site;
  private final @Nullable Method creator;
  private final @Nullable Method inverse;

  CodedEnums(Inspection inspection, AsEnum declared, Shape.Enumeration names, Site site) {
    this.inspection = inspection;
    this.names = names;
    this.raw = names.javaClass();
    this.site = site;
    this.creator = declared.creator();
    this.inverse = declared.inverse();
  }

  /** Returns the shape of a use of the enum, which is that of its names if it has no codes. */
  Shape inspect(JavaType use, boolean asKey) {
    JavaType code = codeType();
    if (code == null || numbersConstantsItself(inspection.settings.format())) {
      return names;
    }
    for (Method method : new Method[] {creator, inverse}) {
      if (method != null && !Reflection.open(method, site)) {
        return new Shape.Unbindable(raw);
      }
    }
    Member written = inverse != null ? inverse : onlyField(code);
    EnumCodes codes = new EnumCodes(names, creator, written);
    if (creator == null && !codes.isOneToOne()) {
      return keepNames("its constants do not each have a code of their own; add a @Creator");
    }
    Map<String, Integer> ordinals = codes.ordinals();
    String clash = findClash(ordinals);
    if (clash != null) {
      return keepNames(clash);
    }
    if (asKey) {
      return key(code, codes);
    }
    Shape inner = inspection.shapeOf(TypeInspector.handOn(use, code), site);
    if (written == null || !(inner instanceof Shape.Scalar && code.rawType() == String.class)) {
      return new Shape.Coded(names, inner, codes, written != null);
    }
    // Codes that are plain strings are found as quickly as names, and before those in another case.
    Map<String, Integer> all = new HashMap<>(names.ordinals());
    all.putAll(ordinals);
    Shape.Enumeration wider =
        new Shape.Enumeration(
            raw, names.constants(), names.names(), all, names.other(), names.ignoresCase());
    return new Shape.Coded(wider, inner, codes, true);
  }

  /**
   * Avro writes the index of a name in its schema. Those schemas are released, and a code would be
   * taken for an index.
   */
  private static boolean numbersConstantsItself(Format format) {
    return format instanceof TypedFormat && !format.isText();
  }

  /** Returns the type of the codes, or null if there are none that can be used. */
  private @Nullable JavaType codeType() {
    JavaType owner = Types.of(raw);
    JavaType given = inverse == null ? null : Reflection.typeOf(owner, inverse);
    if (creator == null) {
      return given == null || given.rawType() == void.class ? null : given.withNullable(false);
    }
    Parameter parameter = creator.getParameters()[0];
    JavaType taken =
        Reflection.typeOf(owner, parameter).annotated(inspection.annotations.of(parameter));
    if (given != null && !Reflection.fits(given, taken)) {
      keepNames("its @Creator takes " + taken.bare() + ", but its @EncodeAs gives " + given.bare());
      return null;
    }
    return taken.withNullable(false);
  }

  /**
   * Returns the enum's only field, if the creator gives each constant for that, and not for its
   * name.
   */
  private @Nullable Field onlyField(JavaType code) {
    List<Field> fields = new ArrayList<>();
    for (Field field : raw.getDeclaredFields()) {
      if (!Modifier.isStatic(field.getModifiers()) && !field.isSynthetic()) {
        fields.add(field);
      }
    }
    Field only = fields.size() == 1 ? fields.get(0) : null;
    if (only == null
        || !Reflection.fits(Types.of(only.getGenericType()), code)
        || !only.trySetAccessible()) {
      return null;
    }
    EnumCodes byField = new EnumCodes(names, creator, only);
    return byField.isOneToOne() && !byField.creatorTakesNames() ? only : null;
  }

  /** Names are read beside codes. Returns why one text would stand for two constants, or null. */
  private @Nullable String findClash(Map<String, Integer> codes) {
    for (Map.Entry<String, Integer> code : new TreeMap<>(codes).entrySet()) {
      Integer named = names.ordinals().get(code.getKey());
      if (named != null && !named.equals(code.getValue())) {
        return Excerpts.quoteWhole(code.getKey())
            + " is the code of "
            + nameOf(code.getValue())
            + " and the name of "
            + nameOf(named);
      }
    }
    return null;
  }

  private String nameOf(int ordinal) {
    return raw.getSimpleName() + "." + ((Enum<?>) names.constants().get(ordinal)).name();
  }

  private Shape key(JavaType code, EnumCodes codes) {
    TextForm<?> form = TextForms.forKey(ClassBuilder.box(code.rawType()));
    if (form == null && code.rawType() != String.class) {
      return keepNames(code.bare() + " cannot be a map key");
    }
    Shape text =
        new Shape.Scalar(String.class, Objects.requireNonNull(ScalarKind.of(String.class)));
    return new Shape.AdaptedKey(raw, text, codes.forKeys(form));
  }

  /** Notes why the codes cannot be used, and returns the shape of the names alone. */
  private Shape keepNames(String reason) {
    inspection.ignore(raw, "its codes are ignored and its names are used, since " + reason, site);
    return names;
  }
}
