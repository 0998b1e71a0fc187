/**
 * Derives JSON Schema 2020-12 from the description of a codec. Nothing here is loaded until a
 * schema is asked for.
 */
@NullMarked
package dev.bytecodec.internal.jsonschema;

import org.jspecify.annotations.NullMarked;
