package dev.bytecodec.bench.result;

import dev.bytecodec.bench.check.Verdict;
import java.util.Map;

/**
 * What one fork of a contender measured.
 *
 * @param figures empty if it failed, or was only checked
 */
public record Sample(String contender, Verdict verdict, Map<Figure, Double> figures) {}
