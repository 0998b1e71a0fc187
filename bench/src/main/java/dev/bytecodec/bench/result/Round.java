package dev.bytecodec.bench.result;

import java.util.List;

/**
 * The samples of one row that were taken side by side. Only those are divided by each other, so
 * that a machine that drifts between rounds does not move the ratios.
 *
 * @param jdk the feature release
 * @param number from 1, which is the screening round
 * @param conditions a sentence on the JVM, the machine and the settings
 */
public record Round(int jdk, Row row, int number, String conditions, List<Sample> samples) {}
