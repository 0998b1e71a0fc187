package dev.bytecodec.kit.untyped;

import dev.bytecodec.kit.tree.FaultNode;
import dev.bytecodec.kit.tree.HeapBudget;
import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.schema.WireType;
import dev.bytecodec.spi.ValueKind;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value that is being written, seen as input, to find which variant it is. */
record WrittenPart(TreeNode node) implements Part {
  @Override
  public int start() {
    return 0;
  }

  @Override
  public int end() {
    return 0;
  }

  @Override
  public Look look() {
    return switch (node.kind()) {
      case NULL -> Look.NULL;
      case MAP -> Look.OBJECT;
      case SEQUENCE -> Look.LIST;
      case STRING, BYTES -> Look.QUOTED;
      default -> Look.PLAIN;
    };
  }

  @Override
  public List<Part> occurrences() {
    return List.of(this);
  }

  @Override
  public @Nullable String text() {
    return node.isContainer() || node.kind() == ValueKind.NULL ? null : node.text();
  }

  @Override
  public @Nullable List<Member> members(ObjectKeys keys, HeapBudget budget) {
    if (node.kind() != ValueKind.MAP) {
      return null;
    }
    List<Member> members = new ArrayList<>();
    for (int i = 0; i < node.items().size(); i += 2) {
      String key = node.items().get(i).text();
      members.add(new Member(key, 0, keys.find(key), new WrittenPart(node.items().get(i + 1))));
    }
    return members;
  }

  @Override
  public @Nullable List<Part> items(@Nullable WireType element, HeapBudget budget) {
    if (node.kind() != ValueKind.SEQUENCE) {
      return null;
    }
    List<Part> items = new ArrayList<>();
    for (TreeNode item : node.items()) {
      items.add(new WrittenPart(item));
    }
    return items;
  }

  @Override
  public @Nullable FaultNode fault() {
    return null;
  }
}
