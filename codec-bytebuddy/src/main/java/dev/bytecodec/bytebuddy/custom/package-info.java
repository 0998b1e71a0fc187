/**
 * Handwritten bindings: the checked protocol around a user's adapter, plain Java data, and epoch
 * times.
 */
@NullMarked
package dev.bytecodec.bytebuddy.custom;

import org.jspecify.annotations.NullMarked;
