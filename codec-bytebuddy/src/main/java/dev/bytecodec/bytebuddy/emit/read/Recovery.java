package dev.bytecodec.bytebuddy.emit.read;

import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Exprs;
import dev.bytecodec.bytebuddy.plan.TableNode;
import dev.bytecodec.bytebuddy.runtime.FailureCollector;
import dev.bytecodec.bytebuddy.runtime.Lookahead;
import dev.bytecodec.spi.ReadFailure;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one container does about a failure inside it. Ordinary code lets the failure fly. Code that
 * collects failures notes it and goes on, and fails as a whole at the end:
 *
 * <pre>{@code
 * int before = FailureCollector.count(in);
 * ...
 * long mark = in.mark();
 * try { name = in.readString(); } catch (ReadFailure f) { FailureCollector.recover(f, in, mark); }
 * ...
 * FailureCollector.requireNoneSince(in, before);
 * }</pre>
 */
final class Recovery {
  private final DecoderUnit unit;
  private final Code code;
  private final Expr in;
  private @Nullable Expr mark;
  private Code.@Nullable Attempt attempt;

  Recovery(DecoderUnit unit, Code code, Expr in) {
    this.unit = unit;
    this.code = code;
    this.in = in;
  }

  /** At the start of a container: returns what {@link #requireNoneSince} is to be given. */
  Expr count() {
    return unit.collecting ? code.let(unit.call(FailureCollector.class, "count", in)) : Exprs.of(0);
  }

  /** At the end of a container, before anything is built from it. */
  void requireNoneSince(Expr count) {
    if (unit.collecting) {
      code.run(unit.call(FailureCollector.class, "requireNoneSince", in, count));
    }
  }

  /** Opens the statements that read the next key or value, and do something with it. */
  void begin() {
    if (unit.collecting) {
      mark = code.let(unit.in("mark", in));
      attempt = code.attempt();
    }
  }

  /** Closes the statements of a key. */
  void endKey() {
    end("recoverKey", null);
  }

  /** Closes the statements of a value. */
  void endValue() {
    end("recover", null);
  }

  /** Closes the statements of a slot's value, and records the slot as failed if they throw. */
  void endSlot(SlotValues values, TableNode slot) {
    end("recover", unit.collecting ? SlotReader.markFailed(unit, values, slot) : null);
  }

  private void end(String recovery, @Nullable Expr afterFailure) {
    Code.Attempt open = attempt;
    if (open != null) {
      code.run(
          unit.call(
              FailureCollector.class,
              recovery,
              open.recover(ReadFailure.class),
              in,
              Objects.requireNonNull(mark)));
      if (afterFailure != null) {
        code.run(afterFailure);
      }
      open.end();
    }
  }

  /**
   * Throws a failure, or notes it where failures are collected. The reader must already be where
   * reading goes on.
   */
  void raise(Expr failure) {
    if (unit.collecting) {
      code.run(unit.call(FailureCollector.class, "report", failure, in));
    } else {
      code.throwing(failure);
    }
  }

  /** As {@link #raise}, with the reader before a value that has to be skipped to go on. */
  void raiseAndSkip(Expr failure) {
    raise(failure);
    if (unit.collecting) {
      code.run(unit.call(Lookahead.class, "skip", in));
    }
  }
}
