/**
 * Handwritten bindings: the checked protocol around a user's adapter, plain Java data, and epoch
 * times.
 */
@NullMarked
package dev.bytecodec.bytebuddy.adapter;

import org.jspecify.annotations.NullMarked;
