/**
 * Cuts JSON that arrives in chunks into values, and keeps each value that is written on one line.
 */
@NullMarked
package dev.bytecodec.internal.json.stream;

import org.jspecify.annotations.NullMarked;
