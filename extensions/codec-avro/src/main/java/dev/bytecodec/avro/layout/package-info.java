/**
 * The graph that readers and writers step through: what bytes each value has, and how generated
 * code is to see them.
 */
@NullMarked
package dev.bytecodec.avro.layout;

import org.jspecify.annotations.NullMarked;
