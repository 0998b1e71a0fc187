/** Decoding with one feature at a time, beside plain decoding and the peers that have it. */
@NullMarked
package dev.bytecodec.bench.feature;

import org.jspecify.annotations.NullMarked;
