/** Parses TOML into a tree, and prints a tree as TOML. */
@NullMarked
package dev.bytecodec.toml.wire;

import org.jspecify.annotations.NullMarked;
