package dev.bytecodec.json.read;

import dev.bytecodec.bytes.WideEncoding;
import dev.bytecodec.spi.Slice;
import org.jspecify.annotations.Nullable;

/**
 * How the input differed from the strict UTF-8 that is read, so that a problem is placed in the
 * input as given.
 *
 * @param markLength the bytes of its byte-order mark
 * @param encoding what it was converted from, if it was
 * @param commented if comments are allowed, the UTF-8 that still has them
 */
record Origin(int markLength, @Nullable WideEncoding encoding, @Nullable Slice commented) {}
