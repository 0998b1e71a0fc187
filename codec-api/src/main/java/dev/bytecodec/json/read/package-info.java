/**
 * Reads JSON in place. Structure, strings, numbers, skipping and error reports each have a class.
 */
@NullMarked
package dev.bytecodec.json.read;

import org.jspecify.annotations.NullMarked;
