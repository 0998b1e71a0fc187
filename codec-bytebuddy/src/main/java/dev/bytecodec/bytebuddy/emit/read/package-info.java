/**
 * Emits the classes that decode: one emitter for each shape, and for each way that a table stands
 * on the wire. The same emitters give the code that stops at the first failure and the code that
 * collects them all.
 */
@NullMarked
package dev.bytecodec.bytebuddy.emit.read;

import org.jspecify.annotations.NullMarked;
