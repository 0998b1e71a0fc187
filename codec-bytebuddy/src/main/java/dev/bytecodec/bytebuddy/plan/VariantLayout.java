package dev.bytecodec.bytebuddy.plan;

import dev.bytecodec.bytebuddy.runtime.Skipping;
import dev.bytecodec.bytebuddy.shape.Absence;
import dev.bytecodec.bytebuddy.shape.Fallback;
import dev.bytecodec.bytebuddy.shape.Form;
import dev.bytecodec.bytebuddy.shape.KeyPolicy;
import dev.bytecodec.bytebuddy.shape.Named;
import dev.bytecodec.bytebuddy.shape.Omission;
import dev.bytecodec.bytebuddy.shape.ScalarKind;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.shape.Shapes;
import dev.bytecodec.bytebuddy.shape.Struct;
import dev.bytecodec.bytebuddy.shape.StructField;
import dev.bytecodec.bytebuddy.shape.Union;
import dev.bytecodec.value.MissingValue;
import dev.bytecodec.value.RawValue;
import dev.bytecodec.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds the nodes of one variant, with its tag, to the group of its union. */
final class VariantLayout {
  private final Layout layout;
  private final TableNode group;
  private final Union union;
  private final Union.Variant variant;
  private final boolean flattened;

  VariantLayout(Layout layout, TableNode group, Union union, Union.Variant variant) {
    this.layout = layout;
    this.group = group;
    this.union = union;
    this.variant = variant;
    this.flattened = group.parent() != null;
  }

  void add() {
    if (union.declared() && variant.role() != Union.Role.TRIED) {
      addDeclared();
      return;
    }
    Struct struct =
        variant.shape() instanceof Named named && named.body() instanceof Struct body ? body : null;
    boolean unit = struct != null && struct.fields().isEmpty() && struct.form() != Form.TUPLE;
    if (variant.role() == Union.Role.OTHER && union.style() == Union.Style.INTERNAL) {
      layout.acceptUnknown();
    }
    if (variant.role() == Union.Role.TRIED) {
      addFields();
    } else if (variant.role() == Union.Role.OTHER
        && flattened
        && union.style() == Union.Style.EXTERNAL) {
      layout.refuse(
          name()
              + " cannot be @Other where an externally tagged type is flattened: no key is known to be the tag");
    } else if (variant.role() == Union.Role.OTHER && !unit) {
      addOther(struct);
    } else if (union.style() == Union.Style.INTERNAL) {
      addTag();
      addFields();
    } else if (union.style() == Union.Style.EXTERNAL && flattened) {
      List<String> names = new ArrayList<>();
      for (Object tag : variant.tags()) {
        names.add(tag.toString());
      }
      addEntry(content().renamed(names.get(0), names.subList(1, names.size())));
    } else if (struct != null && unit) {
      addTag();
      layout.addFields(group, struct, List.of());
      addEntry(
          ignoredContent(
              variant.role() == Union.Role.OTHER ? null : new Shape.OrNull(variant.shape())));
    } else {
      addTag();
      addEntry(content());
    }
  }

  private void addDeclared() {
    if (union.style() == Union.Style.INTERNAL) {
      if (!hasTagField()) {
        addTag();
      }
      addFields();
    } else if (flattened) {
      layout.refuse(
          union.javaClass().getSimpleName() + " is wrapped in its tag, and cannot be flattened");
    } else {
      addTag();
      addEntry(content());
    }
  }

  private boolean hasTagField() {
    if (variant.shape() instanceof Named named && named.body() instanceof Struct struct) {
      for (StructField field : struct.fields()) {
        if (field.encoded() && !field.flattened() && field.name().equals(union.tag())) {
          return true;
        }
      }
    }
    return false;
  }

  private void addFields() {
    layout.flatten(
        group,
        StructField.required("", variant.shape(), StructField.Access.ITSELF),
        union.policy());
  }

  /**
   * Adds the tag's node. It is not a required one, since the tag has been checked by the time that
   * this table is chosen.
   */
  private void addTag() {
    StructField field =
        StructField.required(
            union.tag(), new Shape.Unbindable(Object.class), StructField.Access.NONE);
    KeyPolicy policy = new KeyPolicy(false, union.policy().ignoresCase(), false);
    TableNode tag =
        new TableNode(
            TableNode.Kind.TAG, field.leftOut(Absence.givingNull(), Omission.NEVER), policy, group);
    tag.union = union;
    if (variant.tags().isEmpty()) {
      layout.refuse(
          "the @Other variant "
              + name()
              + " needs a field to keep its tag in, or a @Rename to be written with");
    }
    tag.tag = variant.tags().isEmpty() ? "" : variant.tags().get(0);
    layout.lead(tag);
  }

  private void addEntry(StructField field) {
    new TableNode(TableNode.Kind.ENTRY, field, union.policy(), group);
  }

  private StructField content() {
    return StructField.required(contentName(), variant.shape(), StructField.Access.ITSELF);
  }

  private String contentName() {
    return union.style() == Union.Style.ADJACENT
        ? union.content()
        : variant.tags().get(0).toString();
  }

  /**
   * Returns the field for the content of a variant that has no use for any. It is never written. In
   * the input, it is checked against the shape if there is one, and dropped.
   */
  private StructField ignoredContent(@Nullable Shape shape) {
    Shape read = shape != null ? shape : Skipping.SHAPE;
    return new StructField(
        contentName(),
        List.of(),
        read,
        true,
        false,
        false,
        StructField.Access.NONE,
        Absence.givingNull(),
        Omission.NEVER,
        List.of());
  }

  private void addOther(@Nullable Struct struct) {
    if (struct == null || struct.form() != Form.MAP) {
      if (!(Shapes.core(variant.shape()) instanceof Shape.Unbindable)) {
        layout.refuse("the @Other variant " + name() + " must be a plain record or class");
      }
      return;
    }
    List<StructField> rest = new ArrayList<>(struct.fields());
    StructField tag = takeTag(rest);
    StructField content = takeContent(rest);
    if (tag == null) {
      addTag();
    } else {
      new TableNode(
          TableNode.Kind.ENTRY,
          tag.renamed(union.tag()),
          new KeyPolicy(false, union.policy().ignoresCase(), false),
          group);
    }
    if (union.style() != Union.Style.INTERNAL) {
      addEntry(content == null ? ignoredContent(null) : keptContent(content));
      if (!rest.isEmpty()) {
        layout.refuse(
            "the @Other variant "
                + name()
                + " can keep a tag and a RawValue or Value, but not "
                + rest.get(0).name());
      }
    } else if (content != null && flattened) {
      layout.refuse(
          name()
              + " cannot keep the whole object where it is flattened; give it a @Flatten map instead");
    } else if (content != null) {
      new TableNode(TableNode.Kind.WHOLE, content, union.policy(), group);
    }
    layout.addFields(group, struct, rest);
  }

  private @Nullable StructField takeTag(List<StructField> fields) {
    int index = 0;
    for (int i = 0; i < fields.size(); i++) {
      index = fields.get(i).name().equals(union.tag()) ? i : index;
    }
    ScalarKind kind = ScalarKind.of(fields.get(index).shape().javaClass());
    ScalarKind wanted = ScalarKind.of(union.tagClass());
    return kind == wanted || (kind == ScalarKind.INT && wanted == ScalarKind.LONG)
        ? fields.remove(index)
        : null;
  }

  private static @Nullable StructField takeContent(List<StructField> fields) {
    if (fields.isEmpty()) {
      return null;
    }
    Class<?> type = Shapes.core(fields.get(fields.size() - 1).shape()).javaClass();
    return type == RawValue.class || type == Value.class ? fields.remove(fields.size() - 1) : null;
  }

  /**
   * Returns the field in which an {@code @Other} variant keeps its content. The input may have no
   * content, so a required field then gets a stand-in, which is left out again when writing.
   */
  private StructField keptContent(StructField field) {
    StructField content = field.renamed(contentName());
    if (!field.absence().isRequired()) {
      return content.leftOut(
          field.absence(), new Omission(field.omission().ifAbsent(), true, false, false, null));
    }
    Object none =
        field.shape().javaClass() == RawValue.class ? NoContent.RAW : MissingValue.INSTANCE;
    return content.leftOut(
        new Absence(false, new Fallback.Shared(none)),
        new Omission(false, false, false, true, null));
  }

  /**
   * Holds the {@code RawValue} that stands for no content. Its identity tells it from a null that
   * was read. It has a class of its own so that it is made only if a type needs it.
   */
  private static final class NoContent {
    static final RawValue RAW = RawValue.ofJson("null");
  }

  private String name() {
    return variant.javaClass().getSimpleName();
  }
}
