/** Values for data whose type is not known, not decoded yet, borrowed from the input, or absent. */
@NullMarked
package dev.bytecodec.value;

import org.jspecify.annotations.NullMarked;
