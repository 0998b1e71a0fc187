/**
 * Fifty types that one service might handle. They are classes with public fields, the form that
 * suits the peers best.
 */
@NullMarked
package dev.bytecodec.bench.model.service;

import org.jspecify.annotations.NullMarked;
