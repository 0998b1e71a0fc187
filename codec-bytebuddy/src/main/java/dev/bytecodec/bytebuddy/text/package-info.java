/** The text forms of the JDK's own types: identifiers, dates and times, and map keys. */
@NullMarked
package dev.bytecodec.bytebuddy.text;

import org.jspecify.annotations.NullMarked;
