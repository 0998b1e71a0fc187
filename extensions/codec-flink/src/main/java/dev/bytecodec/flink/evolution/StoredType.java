package dev.bytecodec.flink.evolution;

import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.OmitIf;
import dev.bytecodec.schema.Tagging;
import dev.bytecodec.schema.WireType.Kind;
import dev.bytecodec.schema.WireVariant.Role;
import dev.bytecodec.value.Value;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A {@link dev.bytecodec.schema.WireType} as data that outlives its classes. Savepoints hold it as
 * JSON, so the names of these components never change, and a new one needs a default.
 *
 * @param annotations the members of the format's own annotations, under keys such as {@code
 *     XmlRoot.value}
 */
@Default
record StoredType(
    Kind kind,
    String javaClass,
    @OmitIf(OmitIf.When.DEFAULT) boolean nullable,
    @OmitIf(OmitIf.When.EMPTY) List<String> nullMarkers,
    @OmitIf(OmitIf.When.DEFAULT) boolean coerced,
    @OmitIf(OmitIf.When.EMPTY) List<Value> constraints,
    @OmitIf(OmitIf.When.EMPTY) String remark,
    @OmitIf(OmitIf.When.EMPTY) String reference,
    @OmitIf(OmitIf.When.NULL) @Nullable StoredType key,
    @OmitIf(OmitIf.When.NULL) @Nullable StoredType element,
    @OmitIf(OmitIf.When.EMPTY) List<Field> fields,
    @OmitIf(OmitIf.When.DEFAULT) boolean deniesUnknown,
    @OmitIf(OmitIf.When.EMPTY) List<Variant> variants,
    @OmitIf(OmitIf.When.DEFAULT) boolean ignoresCase,
    @OmitIf(OmitIf.When.NULL) @Nullable Tags tags,
    @OmitIf(OmitIf.When.EMPTY) Map<String, String> annotations) {

  /**
   * A field.
   *
   * @param omissible whether a document may lack it although it is written
   * @param defaultValue the JSON that its absence stands for, or empty if only code knows
   */
  @Default
  record Field(
      String name,
      @OmitIf(OmitIf.When.EMPTY) List<String> aliases,
      StoredType type,
      @OmitIf(OmitIf.When.DEFAULT) boolean required,
      @OmitIf(OmitIf.When.EMPTY) List<String> requiredWith,
      @OmitIf(OmitIf.When.EMPTY) String defaultValue,
      boolean decoded,
      boolean encoded,
      @OmitIf(OmitIf.When.DEFAULT) boolean omissible,
      @OmitIf(OmitIf.When.DEFAULT) boolean inOptionalGroup,
      @OmitIf(OmitIf.When.DEFAULT) boolean ignoresCase,
      @OmitIf(OmitIf.When.EMPTY) Map<String, String> annotations) {

    boolean isReadAs(String key) {
      return name.equals(key)
          || aliases.contains(key)
          || (ignoresCase
              && (name.equalsIgnoreCase(key) || aliases.stream().anyMatch(key::equalsIgnoreCase)));
    }
  }

  /** A variant of a union, or a constant of an enum. */
  record Variant(String name, Role role, List<Value> tags, boolean isDefault, StoredType type) {}

  /** Where the tag of a union stands. */
  record Tags(
      Tagging.Style style, String tagKey, String contentKey, Kind kind, boolean flattened) {}

  List<Field> writtenFields() {
    return fields.stream().filter(Field::encoded).toList();
  }

  String simpleName() {
    return javaClass.replaceFirst(".*[.$]\\d*", ""); // A local class has a number before its name.
  }

  /** Returns the type in words, for messages. */
  String label() {
    String text = remark.isEmpty() ? simpleName() : remark;
    return switch (kind) {
      case TUPLE -> "the @Tuple " + text;
      case UNION -> "the variants of " + text;
      case ANY -> "any value, as " + text;
      default -> text;
    };
  }
}
