/** Codecs and their registries, limits and failures. Start at {@link dev.bytecodec.Codecs}. */
@NullMarked
package dev.bytecodec;

import org.jspecify.annotations.NullMarked;
