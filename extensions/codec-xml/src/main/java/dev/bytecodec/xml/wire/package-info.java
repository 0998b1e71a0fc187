/** The reader and writer of XML, which generated code calls. */
@NullMarked
package dev.bytecodec.xml.wire;

import org.jspecify.annotations.NullMarked;
