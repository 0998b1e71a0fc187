/** What each reader and writer carries for the library, and not for the format. */
@NullMarked
package dev.bytecodec.carry;

import org.jspecify.annotations.NullMarked;
