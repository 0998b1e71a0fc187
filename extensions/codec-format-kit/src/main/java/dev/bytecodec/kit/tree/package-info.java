/**
 * What the text formats share whose parser is another library's: a tree of nodes with their places
 * in the input, the reader over that tree, and the writer that collects one for a printer.
 */
@NullMarked
package dev.bytecodec.kit.tree;

import org.jspecify.annotations.NullMarked;
