/** YAML as a format for codecs. */
@NullMarked
package dev.bytecodec.yaml;

import org.jspecify.annotations.NullMarked;
