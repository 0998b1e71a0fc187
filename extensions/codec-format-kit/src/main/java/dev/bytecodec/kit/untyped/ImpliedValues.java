package dev.bytecodec.kit.untyped;

import dev.bytecodec.annotation.Required;
import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.kit.untyped.Part.Member;
import dev.bytecodec.schema.WireField;
import dev.bytecodec.schema.WireType;
import dev.bytecodec.schema.WireType.Kind;
import dev.bytecodec.spi.ValueKind;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The nulls and empty values that an absent key stands for, and that a printer may therefore leave
 * out.
 */
final class ImpliedValues {
  private ImpliedValues() {}

  /** Returns whether a value in a written object is a null that need not be written. */
  static boolean isNeedlessNull(@Nullable WireField field, TreeNode value, TreeNode object) {
    if (field == null || value.kind() != ValueKind.NULL) {
      return false;
    }
    return field.isNullIfAbsent() && staysPresent(field.optionalGroup(), object);
  }

  /**
   * Returns whether an optional flattened group keeps a key that is not null. With all its keys
   * left out, the group itself would read as absent.
   */
  private static boolean staysPresent(List<String> group, TreeNode object) {
    List<TreeNode> entries = object.items();
    for (int i = 0; !group.isEmpty() && i < entries.size(); i += 2) {
      if (entries.get(i + 1).kind() != ValueKind.NULL && group.contains(entries.get(i).text())) {
        return true;
      }
    }
    return group.isEmpty();
  }

  /** Returns whether a field need not be written if it is an empty list or object. */
  static boolean isImplied(TypeIndex model, @Nullable WireField field) {
    return field != null && field.isRequired() && implied(model, field, 0) != null;
  }

  /** Adds to an object the empty values that its absent fields stand for. */
  static void addImplied(
      TypeIndex model,
      TreeNode object,
      WireType struct,
      List<Member> members,
      VariantTrials trials) {
    Set<String> present = new HashSet<>();
    for (Member member : members) {
      if (member.field() != null) {
        present.add(member.field().name());
      }
    }
    for (WireField field : struct.fields()) {
      if (!present.contains(field.name())
          && (field.isRequired() || !Collections.disjoint(present, field.requiredWith()))) {
        TreeNode empty = implied(model, field, object.end());
        trials.wrongIf(empty == null);
        trials.convertedIf(true);
        if (empty != null) {
          object.add(TreeNode.string(field.name(), object.end())).add(empty);
        }
      }
    }
  }

  /** Returns the empty value that the absence of a required field stands for, or null if none. */
  private static @Nullable TreeNode implied(TypeIndex model, WireField field, int start) {
    return implied(model, field, start, TypeIndex.newSet());
  }

  private static @Nullable TreeNode implied(
      TypeIndex model, WireField field, int start, Set<WireType> open) {
    if (model.isNullable(field.type()) || field.annotation(Required.class).isPresent()) {
      return null;
    }
    WireType type = model.resolve(field.type());
    if (type.kind() == Kind.SEQUENCE) {
      return TreeNode.sequence(start);
    }
    boolean isObject = type.kind() == Kind.STRUCT || type.kind() == Kind.MAP;
    if (!model.impliesObjects || !isObject || !open.add(type)) {
      return null;
    }
    TreeNode object = new ShapedObject(model.keys(type), start);
    for (WireField inner : type.fields()) {
      if (inner.isRequired()) {
        TreeNode empty = implied(model, inner, start, open);
        if (empty == null) {
          return null;
        }
        object.add(TreeNode.string(inner.name(), start)).add(empty);
      }
    }
    open.remove(type);
    return object;
  }
}
