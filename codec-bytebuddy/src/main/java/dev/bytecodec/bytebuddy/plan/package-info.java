/**
 * Lowers structs and unions to what is on the wire. Flattened fields and tags merge into one table
 * of keys for each combination of variants, so that one pass reads an object however its Java types
 * are nested.
 */
@NullMarked
package dev.bytecodec.bytebuddy.plan;

import org.jspecify.annotations.NullMarked;
