package dev.bytecodec.bytebuddy.shape;

/**
 * How a type treats the keys of its object.
 *
 * @param deniesUnknown whether an unknown key is a problem
 * @param ignoresCase whether keys match in any case
 * @param lastWins whether a field may be repeated
 */
public record KeyPolicy(boolean deniesUnknown, boolean ignoresCase, boolean lastWins) {}
