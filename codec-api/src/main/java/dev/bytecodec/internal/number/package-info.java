/** Exact conversions between kinds of numbers, and the limits that every reader holds them to. */
@NullMarked
package dev.bytecodec.internal.number;

import org.jspecify.annotations.NullMarked;
