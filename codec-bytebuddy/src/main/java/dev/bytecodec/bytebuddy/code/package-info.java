/**
 * Expressions, statements and classes over Byte Buddy's low-level layer, so that emitters never see
 * a label or a stack slot. Byte Buddy's DSL and lambdas are avoided, since each costs more at first
 * use than all of the generation does.
 */
@NullMarked
package dev.bytecodec.bytebuddy.code;

import org.jspecify.annotations.NullMarked;
