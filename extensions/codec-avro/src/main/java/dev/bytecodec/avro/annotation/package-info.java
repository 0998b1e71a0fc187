/** Annotations that shape a type's Avro schema. Other formats ignore them. */
@NullMarked
package dev.bytecodec.avro.annotation;

import org.jspecify.annotations.NullMarked;
