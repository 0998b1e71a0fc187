/** The tests that every format has to pass. Start at {@link dev.bytecodec.tck.Contract}. */
@NullMarked
package dev.bytecodec.tck;

import org.jspecify.annotations.NullMarked;
