/** The JSON format. */
@NullMarked
package dev.bytecodec.json;

import org.jspecify.annotations.NullMarked;
