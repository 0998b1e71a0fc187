package dev.bytecodec.bytebuddy.describe;

import dev.bytecodec.bytebuddy.shape.ScalarKind;
import dev.bytecodec.schema.Tagging;
import dev.bytecodec.schema.WireField;
import dev.bytecodec.schema.WireType;
import dev.bytecodec.schema.WireVariant;
import dev.bytecodec.spi.Constraint;
import dev.bytecodec.value.ObjectValue;
import dev.bytecodec.value.Value;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A type in a description. Each use gets its own, which does not change once it is handed out. */
final class DescribedType implements WireType {
  private final Kind kind;
  private final Class<?> javaClass;
  private final List<ObjectValue> constraints = new ArrayList<>();

  boolean nullable;
  List<String> nullMarkers = List.of();
  boolean coerced;
  boolean coercesEmptyObjects;
  String remark = "";
  String reference = "";
  @Nullable WireType key;
  @Nullable WireType element;
  List<WireField> fields = List.of();
  boolean deniesUnknown;
  List<WireVariant> variants = List.of();
  boolean ignoresCase;
  @Nullable Tagging tagging;
  @Nullable WireType codedEnum;

  DescribedType(Kind kind, Class<?> javaClass) {
    this.kind = kind;
    this.javaClass = MethodType.methodType(javaClass).wrap().returnType();
  }

  /** Returns the type of any value, null too. */
  static DescribedType any(Class<?> javaClass) {
    DescribedType any = new DescribedType(Kind.ANY, javaClass);
    any.nullable = true;
    return any;
  }

  /** Returns the type of a class that formats read themselves, and else that of any value. */
  static DescribedType scalar(Class<?> javaClass) {
    ScalarKind scalar = ScalarKind.of(javaClass);
    return scalar == null ? any(javaClass) : new DescribedType(kindOf(scalar), javaClass);
  }

  private static Kind kindOf(ScalarKind scalar) {
    return switch (scalar) {
      case BOOLEAN -> Kind.BOOLEAN;
      case STRING -> Kind.STRING;
      case BYTES -> Kind.BYTES;
      default -> scalar.isInteger() ? Kind.INTEGER : Kind.NUMBER;
    };
  }

  /** Adds rules, with their keywords if those hold for the wire form. */
  DescribedType constrain(List<Constraint> rules, boolean withKeywords) {
    for (Constraint rule : rules) {
      constraints.add(
          withKeywords ? (ObjectValue) Value.of(rule.schemaKeywords()) : Value.object());
    }
    return this;
  }

  @Override
  public Kind kind() {
    return kind;
  }

  @Override
  public Class<?> javaClass() {
    return javaClass;
  }

  @Override
  public boolean isNullable() {
    return nullable;
  }

  @Override
  public List<String> nullMarkers() {
    return nullMarkers;
  }

  @Override
  public boolean isCoerced() {
    return coerced;
  }

  @Override
  public boolean coercesEmptyObjects() {
    return coercesEmptyObjects;
  }

  @Override
  public List<ObjectValue> constraints() {
    return List.copyOf(constraints);
  }

  @Override
  public String remark() {
    return remark;
  }

  @Override
  public String reference() {
    return reference;
  }

  @Override
  public Optional<WireType> key() {
    return Optional.ofNullable(key);
  }

  @Override
  public Optional<WireType> element() {
    return Optional.ofNullable(element);
  }

  @Override
  public List<WireField> fields() {
    return fields;
  }

  @Override
  public boolean deniesUnknown() {
    return deniesUnknown;
  }

  @Override
  public List<WireVariant> variants() {
    return variants;
  }

  @Override
  public boolean ignoresCase() {
    return ignoresCase;
  }

  @Override
  public Optional<WireType> codedEnum() {
    return Optional.ofNullable(codedEnum);
  }

  @Override
  public Optional<Tagging> tagging() {
    return Optional.ofNullable(tagging);
  }

  @Override
  public String toString() {
    return (nullable ? "nullable " : "")
        + kind
        + " "
        + (reference.isEmpty() ? javaClass.getSimpleName() : reference);
  }
}
