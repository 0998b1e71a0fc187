/** Emits the classes that encode: one emitter for each shape. */
@NullMarked
package dev.bytecodec.bytebuddy.emit.write;

import org.jspecify.annotations.NullMarked;
