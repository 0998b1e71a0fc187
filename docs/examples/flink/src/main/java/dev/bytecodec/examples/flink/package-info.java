/** A Flink job that reduces good orders and reports bad ones. */
@NullMarked
package dev.bytecodec.examples.flink;

import org.jspecify.annotations.NullMarked;
