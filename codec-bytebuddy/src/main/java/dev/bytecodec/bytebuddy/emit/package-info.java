/**
 * Turns shapes into bytecode. This package has what both directions share; the emitters are in
 * {@code read} and {@code write}, and each opens with the Java that it emits. Formats are known
 * through the SPI alone.
 */
@NullMarked
package dev.bytecodec.bytebuddy.emit;

import org.jspecify.annotations.NullMarked;
