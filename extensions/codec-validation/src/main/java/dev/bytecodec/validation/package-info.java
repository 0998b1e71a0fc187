/** Checks the built-in constraints of Jakarta Validation while decoding. */
@NullMarked
package dev.bytecodec.validation;

import org.jspecify.annotations.NullMarked;
