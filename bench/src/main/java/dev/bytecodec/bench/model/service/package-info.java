/** Fifty types that one service might handle. */
@NullMarked
package dev.bytecodec.bench.model.service;

import org.jspecify.annotations.NullMarked;
