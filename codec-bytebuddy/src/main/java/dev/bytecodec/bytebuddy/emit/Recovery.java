package dev.bytecodec.bytebuddy.emit;

import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Exprs;
import dev.bytecodec.bytebuddy.runtime.Lookahead;
import dev.bytecodec.bytebuddy.runtime.Problems;
import dev.bytecodec.spi.ReadFailure;
import org.jspecify.annotations.Nullable;

/**
 * What one container does about a failure inside it. Ordinary code lets the failure fly. Code that
 * collects failures notes it and goes on, and fails as a whole at the end:
 *
 * <pre>{@code
 * int before = Problems.count(in);
 * ...
 * long mark = in.mark();
 * try { name = in.readString(); } catch (ReadFailure f) { Problems.recover(f, in, mark); }
 * ...
 * Problems.requireNoneSince(in, before);
 * }</pre>
 */
final class Recovery {
  private final Unit unit;
  private final Code code;
  private final Expr in;

  Recovery(Unit unit, Code code, Expr in) {
    this.unit = unit;
    this.code = code;
    this.in = in;
  }

  /** At the start of a container: returns what {@link #requireNoneSince} is to be given. */
  Expr count() {
    return unit.collecting ? code.let(unit.call(Problems.class, "count", in)) : Exprs.of(0);
  }

  /** At the end of a container, before anything is built from it. */
  void requireNoneSince(Expr count) {
    if (unit.collecting) {
      code.run(unit.call(Problems.class, "requireNoneSince", in, count));
    }
  }

  /** Opens the statements that read the next value and do something with it. */
  Scope value() {
    return new Scope("recover");
  }

  /** Opens the statements that read the next key. */
  Scope key() {
    return new Scope("recoverKey");
  }

  /** Raises a failure that leaves the reader where it should go on. */
  void raise(Expr failure) {
    if (unit.collecting) {
      code.run(unit.call(Problems.class, "report", failure, in));
    } else {
      code.throwing(failure);
    }
  }

  /** Raises a failure that leaves the reader before a value that is of no use. */
  void raiseAndSkip(Expr failure) {
    raise(failure);
    if (unit.collecting) {
      code.run(unit.call(Lookahead.class, "skip", in));
    }
  }

  /** Statements whose failure is recovered from. */
  final class Scope {
    private final String recovery;
    private final Expr mark;
    private final Code.@Nullable Attempt attempt;

    private Scope(String recovery) {
      this.recovery = recovery;
      this.mark = unit.collecting ? code.let(unit.in("mark", in)) : Exprs.of(0L);
      this.attempt = unit.collecting ? code.attempt() : null;
    }

    void end() {
      end(null);
    }

    /** Closes the statements, with one more thing to do after a failure. */
    void end(@Nullable Expr afterFailure) {
      if (attempt != null) {
        code.run(unit.call(Problems.class, recovery, attempt.recover(ReadFailure.class), in, mark));
        if (afterFailure != null) {
          code.run(afterFailure);
        }
        attempt.end();
      }
    }
  }
}
