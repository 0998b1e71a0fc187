/**
 * Turns Java types into shapes. It is the one place that reads annotations, and it collects
 * everything that is wrong with a type instead of stopping at the first thing.
 */
@NullMarked
package dev.bytecodec.bytebuddy.inspect;

import org.jspecify.annotations.NullMarked;
