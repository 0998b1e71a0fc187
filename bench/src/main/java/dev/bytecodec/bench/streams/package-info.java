/** The order messages as one long stream: its speed, and that its length needs no memory. */
@NullMarked
package dev.bytecodec.bench.streams;

import org.jspecify.annotations.NullMarked;
