package dev.bytecodec;

import dev.bytecodec.internal.message.Excerpts;
import dev.bytecodec.spi.DocumentPath;
import dev.bytecodec.spi.Location;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.WireReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns the failures of one document into problems, placing them all in one pass over the input.
 */
final class ProblemWriter {
  /** The reasons of nested untagged types multiply, so only so many levels are spelled out. */
  private static final int VARIANT_LEVELS = 2;

  private final Map<Long, Location> locations = new HashMap<>();
  private final @Nullable Set<String> keysToShow;

  // The keys to show are null unless input is to be hidden.
  private ProblemWriter(@Nullable Set<String> keysToShow) {
    this.keysToShow = keysToShow;
  }

  /** Returns the problems in the order of the document. */
  static List<Problem> write(
      List<ReadFailure> failures, WireReader in, @Nullable Set<String> keysToShow) {
    List<Long> marks = new ArrayList<>();
    for (ReadFailure failure : failures) {
      gatherMarks(failure, VARIANT_LEVELS, marks);
    }
    marks.sort(Comparator.comparingInt(Long::intValue));
    List<Location> located = in.locate(marks.stream().mapToLong(Long::longValue).toArray());
    ProblemWriter writer = new ProblemWriter(keysToShow);
    for (int i = 0; i < marks.size(); i++) {
      writer.locations.put(marks.get(i), located.get(i));
    }
    List<Problem> problems = new ArrayList<>();
    for (ReadFailure failure : failures) {
      problems.add(writer.problem(failure, VARIANT_LEVELS));
    }
    problems.sort(Comparator.comparingLong(Problem::offset));
    return problems;
  }

  /** Returns the result for a failure that lies with the document as a whole. */
  static <R extends @Nullable Object> Result<R> refusedWhole(ReadFailure failure) {
    ProblemWriter writer = new ProblemWriter(null);
    writer.locations.put(failure.mark(), new Location(0, 1, 1, DocumentPath.ROOT));
    return Result.failed(List.of(writer.problem(failure, VARIANT_LEVELS)), false);
  }

  /** Returns a {@link DecodeException}, as a type that verifying the caller need not load. */
  static RuntimeException exception(List<Problem> problems) {
    return new DecodeException(problems);
  }

  private static void gatherMarks(ReadFailure failure, int levels, List<Long> marks) {
    marks.add(failure.mark());
    if (levels > 0) {
      for (ReadFailure variant : failure.variants().values()) {
        gatherMarks(variant, levels - 1, marks);
      }
    }
  }

  private Problem problem(ReadFailure failure, int levels) {
    Location location = Objects.requireNonNull(locations.get(failure.mark()));
    boolean hidden = keysToShow != null;
    DocumentPath path = failure.path(location.path());
    path =
        ProblemPaths.shortened(
            keysToShow == null ? path : ProblemPaths.hidingKeysBut(path, keysToShow));
    // Only the outermost problem keeps its hint. A hint for each variant would hide why they
    // failed.
    StringBuilder message = new StringBuilder(failure.describe(!hidden, levels == VARIANT_LEVELS));
    Map<String, Problem> variants = new LinkedHashMap<>();
    if (levels > 0) {
      for (Map.Entry<String, ReadFailure> variant : failure.variants().entrySet()) {
        Problem reason = problem(variant.getValue(), levels - 1);
        message.append(variants.isEmpty() ? ": " : ", ").append(variant.getKey()).append(" (");
        message
            .append(Excerpts.shortenPath(reason.path()))
            .append(": ")
            .append(reason.message())
            .append(')');
        variants.put(variant.getKey(), reason);
      }
    }
    Problem problem =
        new Problem(
            Problem.Kind.valueOf(failure.reason().name()),
            path.toString(),
            path.toPointer(),
            location.offset(),
            location.line(),
            location.column(),
            message.toString(),
            failure.expected(),
            hidden ? "" : failure.found(),
            failure.code(),
            variants);
    return hidden ? problem : problem.causedBy(failure.getCause());
  }
}
