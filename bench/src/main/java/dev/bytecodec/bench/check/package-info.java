/** Finds out whether a contender is right before it is timed. */
@NullMarked
package dev.bytecodec.bench.check;

import org.jspecify.annotations.NullMarked;
