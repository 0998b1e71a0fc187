package dev.bytecodec.avro.write;

import dev.bytecodec.avro.layout.Node;
import dev.bytecodec.spi.WriteFailure;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects one sequence or map as plain data: lists, maps and scalars. */
final class Tape {
  /** What the tree is to be written as. */
  final Node type;

  final Object tree;

  private final Deque<Object> open = new ArrayDeque<>();
  private String key = "";

  Tape(Node type, boolean map) {
    this.type = type;
    this.tree = container(map);
    open.push(tree);
  }

  private static Object container(boolean map) {
    return map ? new LinkedHashMap<String, Object>() : new ArrayList<Object>();
  }

  Tape key(String next) {
    key = next;
    return this;
  }

  @SuppressWarnings("unchecked") // Only containers of its own are open.
  void add(@Nullable Object value) {
    if (!(open.element() instanceof Map<?, ?> map)) {
      ((List<@Nullable Object>) open.element()).add(value);
    } else if (map.containsKey(key)) {
      throw new WriteFailure("a key is given twice");
    } else {
      ((Map<String, @Nullable Object>) map).put(key, value);
    }
  }

  void open(boolean map) {
    Object container = container(map);
    add(container);
    open.push(container);
  }

  /** Closes the innermost container, and returns whether the tree is whole. */
  boolean close() {
    open.pop();
    return open.isEmpty();
  }
}
