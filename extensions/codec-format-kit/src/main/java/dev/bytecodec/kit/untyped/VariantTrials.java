package dev.bytecodec.kit.untyped;

import dev.bytecodec.kit.tree.HeapBudget;
import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.schema.WireType;
import dev.bytecodec.schema.WireVariant;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Shapes a part as each variant that no tag tells apart, and keeps the one that fits best. Outcomes
 * are remembered, so that nested trials do not multiply.
 */
final class VariantTrials {
  record Outcome(WireVariant variant, TreeNode node, VariantFit fit) {}

  /** An outcome with its fit, its entry in a map, and the part that is its key. */
  private static final int OUTCOME_BYTES = 160;

  private final Shaper shaper;
  private final HeapBudget budget;
  private final IdentityHashMap<WireType, Map<Part, Outcome>> outcomes = new IdentityHashMap<>();

  private final Map<Part, TreeNode> untyped = new HashMap<>();

  /** The fit of the variant that is being tried, or null if none is. */
  private @Nullable VariantFit running;

  VariantTrials(Shaper shaper, HeapBudget budget) {
    this.budget = budget;
    this.shaper = shaper;
  }

  Outcome best(Part part, WireType union, List<WireVariant> candidates) {
    Map<Part, Outcome> known = outcomes.get(union);
    if (known == null) {
      known = new HashMap<>();
      outcomes.put(union, known);
    }
    Outcome best = known.get(part);
    if (best != null) {
      return best;
    }
    // A recursive union may be tried again at this very part. That would never end, so the inner
    // try finds this outcome, which loses to any other.
    VariantFit endless = new VariantFit();
    endless.wrong = Short.MAX_VALUE;
    known.put(part, new Outcome(candidates.get(0), TreeNode.nullValue(part.start()), endless));
    budget.spend(OUTCOME_BYTES, part.start());
    long largestTree = 0;
    VariantFit outer = running;
    for (WireVariant variant : candidates) {
      VariantFit fit = new VariantFit();
      running = fit;
      long before = budget.spent();
      TreeNode node = shaper.shape(part, variant.type());
      // Only one variant's tree is kept, so only the largest is counted.
      largestTree = Math.max(largestTree, budget.spent() - before);
      budget.release(budget.spent() - before);
      if (best == null || fit.beats(best.fit())) {
        best = new Outcome(variant, node, fit);
      }
      if (best.fit().isExact()) {
        break;
      }
    }
    running = outer;
    budget.spend(largestTree, part.start());
    known.put(part, Objects.requireNonNull(best));
    return best;
  }

  /** Returns what a part is without a type, if a trial has worked that out before. */
  @Nullable TreeNode recallUntyped(Part part) {
    return running == null ? null : untyped.get(part);
  }

  /**
   * Remembers a part's tree without a type. Each level of a recursive type may have a variant that
   * knows none of the keys below it, and each would otherwise shape all of those again.
   */
  void rememberUntyped(Part part, TreeNode node) {
    if (running != null && node.isContainer()) {
      untyped.put(part, node);
    }
  }

  boolean isRunning() {
    return running != null;
  }

  /** Counts the outcome of an inner trial towards the one that is running. */
  void note(VariantFit inner) {
    if (running != null) {
      running.add(inner);
    }
  }

  void wrongIf(boolean so) {
    if (so && running != null) {
      running.wrong++;
    }
  }

  void convertedIf(boolean so) {
    if (so && running != null) {
      running.converted++;
    }
  }

  void untypedIf(boolean so) {
    if (so && running != null) {
      running.untyped++;
    }
  }
}
