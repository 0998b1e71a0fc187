/** Schemas for Flink's sources and sinks, and type information that needs no Kryo. */
@NullMarked
package dev.bytecodec.flink;

import org.jspecify.annotations.NullMarked;
