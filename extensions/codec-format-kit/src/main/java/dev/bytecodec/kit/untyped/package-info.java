/**
 * For tree formats in which only the type says what a piece of input is. In XML and forms every
 * scalar is text, and a list of one looks like a single value.
 *
 * <p>Such a format is a {@link dev.bytecodec.schema.TypedFormat}, and makes a {@link
 * dev.bytecodec.kit.untyped.TypeIndex} for each type. It offers its input as {@link
 * dev.bytecodec.kit.untyped.Part}s, and a {@link dev.bytecodec.kit.untyped.Shaper} makes the tree
 * of them. Its writer checks each document with a {@link dev.bytecodec.kit.untyped.ReadBack}.
 */
@NullMarked
package dev.bytecodec.kit.untyped;

import org.jspecify.annotations.NullMarked;
