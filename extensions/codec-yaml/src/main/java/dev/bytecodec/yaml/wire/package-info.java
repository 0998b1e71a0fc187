/** Turns the events of SnakeYAML Engine into a tree, and prints a tree as YAML. */
@NullMarked
package dev.bytecodec.yaml.wire;

import org.jspecify.annotations.NullMarked;
