/** The formats, and the headers that name a writer's schema. */
@NullMarked
package dev.bytecodec.avro.wire;

import org.jspecify.annotations.NullMarked;
