/** Pieces of error messages that every layer shares. */
@NullMarked
package dev.bytecodec.message;

import org.jspecify.annotations.NullMarked;
