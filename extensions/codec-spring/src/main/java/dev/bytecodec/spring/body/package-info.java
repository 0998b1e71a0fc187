/** What is known of a body before it is converted: its types, and its handler's hints. */
@NullMarked
package dev.bytecodec.spring.body;

import org.jspecify.annotations.NullMarked;
