/** A whole format, for {@code .properties} files, on the exported packages of the format kit. */
@NullMarked
package dev.bytecodec.examples.properties;

import org.jspecify.annotations.NullMarked;
