/** Makes this library's annotations hold in the bodies that Jackson 3 reads and writes. */
@NullMarked
package dev.bytecodec.spring.jackson;

import org.jspecify.annotations.NullMarked;
