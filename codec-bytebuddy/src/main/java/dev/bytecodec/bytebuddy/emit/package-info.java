/**
 * Turns shapes into bytecode, with one emitter for each shape and direction. Each opens with the
 * Java that it emits. Formats are known through the SPI alone.
 */
@NullMarked
package dev.bytecodec.bytebuddy.emit;

import org.jspecify.annotations.NullMarked;
