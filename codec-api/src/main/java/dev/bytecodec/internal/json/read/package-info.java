/**
 * Reads JSON in place. Structure, strings, numbers, skipping and error reports each have a class.
 */
@NullMarked
package dev.bytecodec.internal.json.read;

import org.jspecify.annotations.NullMarked;
