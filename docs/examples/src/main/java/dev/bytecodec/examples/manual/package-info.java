/**
 * The examples of the manual. A page shows the members of one, then the body of its main method.
 */
@NullMarked
package dev.bytecodec.examples.manual;

import org.jspecify.annotations.NullMarked;
