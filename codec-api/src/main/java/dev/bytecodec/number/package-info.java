/** Exact conversions between binary numbers and decimal digits, without allocation. */
@NullMarked
package dev.bytecodec.number;

import org.jspecify.annotations.NullMarked;
