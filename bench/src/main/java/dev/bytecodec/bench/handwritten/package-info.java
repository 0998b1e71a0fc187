/** A codec for the order message, written by hand as a yardstick for generated code. */
@NullMarked
package dev.bytecodec.bench.handwritten;

import org.jspecify.annotations.NullMarked;
