package dev.bytecodec.bench.contest;

import dev.bytecodec.bench.contender.Style;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a fork is run.
 *
 * @param corpus the directory that holds {@code json-benchmark}, or null to leave out the documents
 * @param style the form of the models for everyone, or null for what suits each
 * @param warmupMillis the longest warm-up
 */
public record Settings(
    @Nullable Path corpus,
    @Nullable Style style,
    int warmupMillis,
    int timeMillis,
    List<String> jvmArgs,
    boolean verbose) {

  /** Returns the flags of a fork, with the one that tells it of the corpus. */
  List<String> flags() {
    List<String> flags = new ArrayList<>(jvmArgs);
    if (corpus != null) {
      flags.add("-Dcorpus=" + corpus);
    }
    return flags;
  }
}
