/** Derives the layout of a type from its description, or says why Avro cannot express it. */
@NullMarked
package dev.bytecodec.avro.derive;

import org.jspecify.annotations.NullMarked;
