package dev.bytecodec.xml.wire;

import dev.bytecodec.kit.tree.FaultNode;
import dev.bytecodec.kit.tree.HeapBudget;
import dev.bytecodec.kit.tree.ParseAborted;
import dev.bytecodec.spi.ReadFailure.Reason;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps each name of one document once, and bounds the use of very long namespaces. A namespace is
 * spelled once, but is compared for each element and attribute in it.
 */
final class ParsedNames {
  private static final int LONG_NAMESPACE = 1000;
  private static final long LEAST_ALLOWANCE = 1_000_000;
  private static final long ALLOWANCE_PER_CHARACTER = 100;

  /** A name with its entries in the parser's table and in this one. */
  private static final int NAME_BYTES = 130;

  private static final int DECLARATION_BYTES = 150;

  /** The parser gives one string for each declaration, so the URIs need not be compared. */
  private final IdentityHashMap<String, Map<String, Name>> byNamespace = new IdentityHashMap<>(4);

  private final HeapBudget budget;
  private final long allowance;
  private long added;

  ParsedNames(int inputLength, HeapBudget budget) {
    this.budget = budget;
    this.allowance = Math.max(LEAST_ALLOWANCE, ALLOWANCE_PER_CHARACTER * inputLength);
  }

  /** Returns the name of the element or attribute at an index. */
  Name get(@Nullable String givenNamespace, @Nullable String givenPrefix, String local, int at) {
    String namespace = Objects.requireNonNullElse(givenNamespace, "");
    String prefix = Objects.requireNonNullElse(givenPrefix, "");
    added += namespace.length() > LONG_NAMESPACE ? namespace.length() : 0;
    if (added > allowance) {
      String summary = "long namespaces add more than " + allowance + " characters to the names";
      throw new ParseAborted(new FaultNode(Reason.LIMIT_EXCEEDED, summary, at));
    }
    Map<String, Name> names = byNamespace.get(namespace);
    if (names == null) {
      budget.spend(DECLARATION_BYTES + HeapBudget.sizeOf(namespace), at);
      names = new HashMap<>(2);
      byNamespace.put(namespace, names);
    }
    String qualified = prefix.isEmpty() ? local : prefix + ':' + local;
    Name name = names.get(qualified);
    if (name == null) {
      budget.spend(NAME_BYTES + HeapBudget.sizeOf(qualified) + HeapBudget.sizeOf(prefix), at);
      name = new Name(namespace, prefix, local);
      names.put(qualified, name);
    }
    return name;
  }
}
