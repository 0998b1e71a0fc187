/** How time and memory grow with the size of awkward input. */
@NullMarked
package dev.bytecodec.bench.scaling;

import org.jspecify.annotations.NullMarked;
