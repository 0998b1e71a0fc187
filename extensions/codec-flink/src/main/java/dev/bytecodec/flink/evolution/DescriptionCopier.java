package dev.bytecodec.flink.evolution;

import dev.bytecodec.Codec;
import dev.bytecodec.schema.Description;
import dev.bytecodec.schema.Tagging;
import dev.bytecodec.schema.WireField;
import dev.bytecodec.schema.WireType;
import dev.bytecodec.schema.WireVariant;
import dev.bytecodec.value.Value;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Copies the description of a codec into {@link StoredType}s. */
final class DescriptionCopier {
  /** The annotations that change documents in one format alone, whose module is optional. */
  private static final Map<String, List<String>> FORMAT_ANNOTATIONS =
      Map.of(
          "dev.bytecodec.avro.",
          List.of("AvroDecimal", "AvroName", "AvroTime"),
          "dev.bytecodec.xml.",
          List.of("XmlAttribute", "XmlNamespace", "XmlRoot", "XmlText", "XmlWrapper"));

  private static final Set<String> FORMATS_THAT_OMIT_NULLS = Set.of("Toml", "Xml", "Form");

  private final Description description;
  private final Function<Enum<?>, Value> codes;
  private final boolean omitsNulls;
  private final List<Class<? extends Annotation>> annotationTypes = new ArrayList<>();

  DescriptionCopier(Codec<?> codec, Function<Enum<?>, Value> codes) {
    this.codes = codes;
    description = codec.describe();
    omitsNulls = FORMATS_THAT_OMIT_NULLS.contains(codec.format().name());
    Class<?> format = codec.format().getClass();
    FORMAT_ANNOTATIONS.forEach(
        (module, names) -> {
          if (format.getName().startsWith(module)) {
            names.forEach(name -> annotationTypes.add(load(module + "annotation." + name, format)));
          }
        });
  }

  StoredType root() {
    return type(description.root());
  }

  Map<String, StoredType> definitions() {
    Map<String, StoredType> definitions = new LinkedHashMap<>();
    description.definitions().forEach((name, type) -> definitions.put(name, type(type)));
    return definitions;
  }

  /** An enum with codes is stored as an enum, so that each code is compared. */
  private StoredType type(WireType type) {
    WireType content = type.codedEnum().orElse(type);
    List<StoredType.Variant> variants = content.variants().stream().map(this::variant).toList();
    return new StoredType(
        content.kind(),
        content.javaClass().getTypeName(),
        type.isNullable(),
        type.nullMarkers(),
        type.isCoerced(),
        List.copyOf(type.constraints()),
        content.remark(),
        content.reference(),
        content.key().map(this::type).orElse(null),
        content.element().map(this::type).orElse(null),
        content.fields().stream().map(this::field).toList(),
        content.deniesUnknown(),
        type.codedEnum().isEmpty()
            ? variants
            : variants.stream().map(constant -> withCode(constant, content.javaClass())).toList(),
        content.ignoresCase(),
        content.tagging().map(DescriptionCopier::tags).orElse(null),
        annotations(content.javaClass()::getAnnotation));
  }

  /** Puts a constant's code before its names, since the first tag is the one that is written. */
  private StoredType.Variant withCode(StoredType.Variant constant, Class<?> owner) {
    Value code =
        Arrays.stream(owner.getEnumConstants())
            .map(any -> (Enum<?>) any)
            .filter(any -> any.name().equals(constant.name()))
            .map(codes)
            .findFirst()
            .orElseThrow();
    List<Value> tags = Stream.concat(Stream.of(code), constant.tags().stream()).distinct().toList();
    return new StoredType.Variant(
        constant.name(), constant.role(), tags, constant.isDefault(), constant.type());
  }

  private StoredType.Field field(WireField field) {
    boolean omitsNull = omitsNulls && field.isNullIfAbsent();
    return new StoredType.Field(
        field.name(),
        field.aliases(),
        type(field.type()),
        field.isRequired(),
        field.requiredWith(),
        field.defaultValue().map(Value::toString).orElse(""),
        field.isDecoded(),
        field.isEncoded(),
        field.isOmissible() || omitsNull,
        !field.optionalGroup().isEmpty(),
        field.ignoresCase(),
        annotations(type -> field.annotation(type).orElse(null)));
  }

  private StoredType.Variant variant(WireVariant variant) {
    return new StoredType.Variant(
        variant.name(), variant.role(), variant.tags(), variant.isDefault(), type(variant.type()));
  }

  private static StoredType.Tags tags(Tagging tagging) {
    return new StoredType.Tags(
        tagging.style(),
        tagging.tagKey(),
        tagging.contentKey(),
        tagging.tagType().kind(),
        tagging.isFlattened());
  }

  /** Spells each member out, since an annotation's own text differs between JDKs. */
  private Map<String, String> annotations(
      Function<Class<? extends Annotation>, @Nullable Annotation> finder) {
    Map<String, String> members = new TreeMap<>();
    for (Class<? extends Annotation> type : annotationTypes) {
      Annotation found = finder.apply(type);
      if (found != null) {
        members.put(type.getSimpleName(), "present");
        for (Method member : type.getDeclaredMethods()) {
          members.put(type.getSimpleName() + "." + member.getName(), valueOf(member, found));
        }
      }
    }
    return members;
  }

  private static String valueOf(Method member, Annotation annotation) {
    try {
      Object value = member.invoke(annotation);
      return value instanceof String[] names ? String.join(",", names) : String.valueOf(value);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot read " + member, e);
    }
  }

  private static Class<? extends Annotation> load(String name, Class<?> neighbour) {
    try {
      return Class.forName(name, false, neighbour.getClassLoader()).asSubclass(Annotation.class);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("The jar of " + neighbour + " lacks " + name, e);
    }
  }
}
