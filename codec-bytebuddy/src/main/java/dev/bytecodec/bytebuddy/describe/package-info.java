/**
 * Turns shapes into the public description of a codec. Structs and unions are described by their
 * plans, so the description has the keys that the generated code has. Nothing here is loaded until
 * a description is asked for.
 */
@NullMarked
package dev.bytecodec.bytebuddy.describe;

import org.jspecify.annotations.NullMarked;
