package dev.bytecodec.bench.run;

/**
 * What one fork measured.
 *
 * @param perSecond operations per second, the median of the fork's iterations
 * @param allocated bytes allocated per operation
 * @param compiling the time that the JIT took during the measurement, as a share of its length
 */
record Sample(double perSecond, double allocated, double compiling) {}
