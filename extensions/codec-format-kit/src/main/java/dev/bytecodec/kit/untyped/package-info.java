/**
 * What forms and XML share. In both, every scalar is text and a list is a repeated name, so only
 * the type says what a piece of the input is. A format offers its input as {@link
 * dev.bytecodec.kit.untyped.Part}s, and a {@link dev.bytecodec.kit.untyped.Shaper} makes a tree of
 * them.
 */
@NullMarked
package dev.bytecodec.kit.untyped;

import org.jspecify.annotations.NullMarked;
