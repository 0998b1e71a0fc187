package dev.bytecodec.bytebuddy.emit.read;

import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Conditions;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Exprs;
import dev.bytecodec.bytebuddy.code.Variable;
import dev.bytecodec.bytebuddy.runtime.Collisions;
import dev.bytecodec.bytebuddy.shape.KeyCost;
import org.jspecify.annotations.Nullable;

/**
 * Emits the calls to {@link Collisions} for one set or map, if its {@link KeyCost} calls for them:
 *
 * <pre>{@code
 * Collisions watcher = null;
 * ...
 *   long mark = in.mark();
 *   Object item = Point$JsonDecoder2.decode(in);
 *   int size = items.size();
 *   if (size >= SMALL) watcher = Collisions.admit(watcher, items, size, item, in, mark);
 *   items.add(item);
 * }</pre>
 */
final class CollisionGuard {
  private final DecoderUnit unit;
  private final Code code;
  private final KeyCost cost;
  private final Expr container;
  private final Class<?> family;
  private final @Nullable Variable watcher;
  private Expr spentBefore = Exprs.of(0L);

  /**
   * Declares the variable, before the loop over the keys.
   *
   * @param family {@code Collection} or {@code Map}
   */
  CollisionGuard(DecoderUnit unit, Code code, KeyCost cost, Expr container, Class<?> family) {
    this.unit = unit;
    this.code = code;
    this.cost = cost;
    this.container = container;
    this.family = family;
    this.watcher = cost == KeyCost.HASHED || cost == KeyCost.NESTED ? code.let(Exprs.NULL) : null;
  }

  /** Emits what comes before a key is read. */
  void beforeKey() {
    if (cost == KeyCost.NESTED) {
      spentBefore = code.let(unit.call(Collisions.class, "spent", code.parameter(0)));
    }
  }

  /** Emits what comes between reading the key at a mark and adding it. */
  void afterKey(Expr key, Expr mark) {
    Expr in = code.parameter(0);
    if (watcher != null && cost == KeyCost.NESTED) {
      code.set(
          watcher,
          unit.call(
              Collisions.class, "admitNested", watcher, container, key, in, mark, spentBefore));
    } else if (watcher != null) {
      Expr size = code.let(unit.jdk(family, "size", container));
      code.setIf(
          Conditions.less(Exprs.of(Collisions.SMALL - 1), size),
          watcher,
          unit.call(Collisions.class, "admit", watcher, container, size, key, in, mark));
    } else if (cost != KeyCost.BOUNDED) {
      Expr compares = Exprs.of(cost == KeyCost.SEARCHED);
      code.run(unit.call(Collisions.class, "admitCopied", container, compares, in, mark));
    }
  }
}
