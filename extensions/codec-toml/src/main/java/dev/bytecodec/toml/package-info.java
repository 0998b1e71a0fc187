/** TOML as a format for codecs. */
@NullMarked
package dev.bytecodec.toml;

import org.jspecify.annotations.NullMarked;
