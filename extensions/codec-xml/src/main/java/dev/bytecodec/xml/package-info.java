/** The XML format. */
@NullMarked
package dev.bytecodec.xml;

import org.jspecify.annotations.NullMarked;
