/** The fifty types again, as classes with public fields. */
@NullMarked
package dev.bytecodec.bench.model.service.mutable;

import org.jspecify.annotations.NullMarked;
