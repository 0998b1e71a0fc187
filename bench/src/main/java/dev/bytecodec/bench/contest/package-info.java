/** The rows of the tables: who takes part in each, and how a sample of it is taken. */
@NullMarked
package dev.bytecodec.bench.contest;

import org.jspecify.annotations.NullMarked;
