/**
 * What any format may use: the rules for numbers, and the wording of failures. The packages below
 * have base classes for two families of format. {@link dev.bytecodec.kit.binary} is for bytes that
 * are read in place, and {@link dev.bytecodec.kit.tree} for text that is parsed before it is bound.
 */
@NullMarked
package dev.bytecodec.kit;

import org.jspecify.annotations.NullMarked;
