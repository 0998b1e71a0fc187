/** Finds out where a type is used as a key, and whether it can be one. */
@NullMarked
package dev.bytecodec.flink.key;

import org.jspecify.annotations.NullMarked;
