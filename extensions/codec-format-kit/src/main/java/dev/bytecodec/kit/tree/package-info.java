/**
 * For text formats that are parsed whole before they are bound.
 *
 * <p>A format supplies a parser from {@link dev.bytecodec.kit.tree.SourceText} to {@link
 * dev.bytecodec.kit.tree.TreeNode}s, and a printer of such nodes. Start at {@link
 * dev.bytecodec.kit.tree.TreeFormat}. Nothing here is thread-safe unless it says so.
 */
@NullMarked
package dev.bytecodec.kit.tree;

import org.jspecify.annotations.NullMarked;
