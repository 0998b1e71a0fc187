/**
 * What a savepoint keeps about the documents of a type, and whether a later version of that type
 * can read them.
 */
@NullMarked
package dev.bytecodec.flink.evolution;

import org.jspecify.annotations.NullMarked;
