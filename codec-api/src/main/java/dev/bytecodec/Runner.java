package dev.bytecodec;

import dev.bytecodec.carry.Attachments;
import dev.bytecodec.carry.Budget;
import dev.bytecodec.carry.CallerState;
import dev.bytecodec.internal.engine.Binding;
import dev.bytecodec.internal.engine.Failures;
import dev.bytecodec.internal.engine.Types;
import dev.bytecodec.internal.generator.BoundType;
import dev.bytecodec.json.Json;
import dev.bytecodec.spi.Format;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.WireReader;
import dev.bytecodec.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The generated code of one type, with the settings that it runs under. This class runs the
 * decoder, and turns each {@link ReadFailure} into a {@link Problem}; {@link Encoding} does so for
 * its encoder.
 */
final class Runner {
  static final String STACK_EXHAUSTED =
      "nesting is too deep for this thread's stack; lower Limits.withMaxDepth, or raise -Xss";

  final BoundType bound;
  final Format format;
  final Limits limits;
  final boolean hidesInput;
  final @Nullable CallerState state;
  private final Binding decoder;

  Runner(
      BoundType bound,
      Format format,
      Limits limits,
      boolean hidesInput,
      @Nullable CallerState state) {
    this.bound = bound;
    this.format = format;
    this.limits = limits;
    this.decoder = bound.decoder();

    this.hidesInput = hidesInput;
    this.state = state;
  }

  Runner withState(Object more) {
    return new Runner(bound, format, limits, hidesInput, new CallerState(more, state));
  }

  /** Returns the runner of the same type and settings in JSON. */
  Runner forJson() {
    return new Runner(bound.inLiteralFormat(), Json.strict(), limits, hidesInput, state);
  }

  /** Returns the runner of {@link Value} in the same registry. */
  Runner forTrees() {
    return new Runner(bound.sibling(Types.of(Value.class)), format, limits, hidesInput, null);
  }

  @SuppressWarnings("TypeParameterUnusedInFormals") // T is that of the calling codec.
  <T extends @Nullable Object> T decode(WireReader in) {
    try {
      return read(in);
    } catch (ReadFailure failure) {
      throw ProblemWriter.exception(problems(List.of(failure), in));
    } finally {
      in.close();
    }
  }

  <T extends @Nullable Object> Result<T> tryDecode(WireReader in) {
    long start = in.mark();
    try {
      return Result.ok(this.<T>read(in));
    } catch (ReadFailure first) {
      in.rewind(start);
      return collect(in, first);
    } finally {
      in.close();
    }
  }

  @SuppressWarnings("TypeParameterUnusedInFormals") // T is that of the calling codec.
  private <T extends @Nullable Object> T read(WireReader in) {
    T value = readFirst(in);
    in.finish();
    return value;
  }

  /** Reads one value, whatever follows it. */
  // The binding was generated for T, and returns null only where T allows it.
  @SuppressWarnings({"unchecked", "NullAway", "TypeParameterUnusedInFormals"})
  <T extends @Nullable Object> T readFirst(WireReader in) {
    limits.budget.grant(in);
    if (state != null) {
      Attachments.setCallerState(in, state);
    }
    try {
      return (T) decoder.read(in);
    } catch (StackOverflowError e) {
      throw new ReadFailure(ReadFailure.Reason.LIMIT_EXCEEDED, in.mark()).summary(STACK_EXHAUSTED);
    }
  }

  /**
   * The first failure is always among those reported, even if the user's code acts otherwise the
   * second time. Its mark may differ then by the white space before it, so places decide.
   */
  private <T extends @Nullable Object> Result<T> collect(WireReader in, ReadFailure first) {
    Attachments.setMemory(in, null);
    // What the first pass has spent would stop this one short of the first failure.
    limits.budget.grant(in);
    BoundType.Findings findings = bound.collect(in, limits.maxProblems());
    List<ReadFailure> failures = new ArrayList<>(findings.failures());
    boolean truncated = findings.truncated();
    if (failures.stream().noneMatch(failure -> Failures.areSame(first, failure))
        && !problems(failures, in).containsAll(problems(List.of(first), in))) {
      if (failures.size() == limits.maxProblems()) {
        failures.remove(failures.size() - 1);
        truncated = true;
      }
      failures.add(first);
    }
    return Result.failed(problems(failures, in), truncated);
  }

  List<Problem> problems(List<ReadFailure> failures, WireReader in) {
    Budget.lift(in);
    return ProblemWriter.write(failures, in, hidesInput ? bound.declaredKeys() : null);
  }
}
