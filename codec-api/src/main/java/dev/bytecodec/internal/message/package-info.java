/** Pieces of error messages that every layer shares. */
@NullMarked
package dev.bytecodec.internal.message;

import org.jspecify.annotations.NullMarked;
