/** The service that generates codecs, as the API sees it. {@code codec-bytebuddy} provides it. */
@NullMarked
package dev.bytecodec.internal.generator;

import org.jspecify.annotations.NullMarked;
