/** The slot in each reader and writer that belongs to the library, and not to the format. */
@NullMarked
package dev.bytecodec.carry;

import org.jspecify.annotations.NullMarked;
