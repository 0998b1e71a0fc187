/** The binders that are compared, each in its best documented set-up. */
@NullMarked
package dev.bytecodec.bench.contender;

import org.jspecify.annotations.NullMarked;
