/** Raw samples, the file that keeps them, and their statistics. */
@NullMarked
package dev.bytecodec.bench.result;

import org.jspecify.annotations.NullMarked;
