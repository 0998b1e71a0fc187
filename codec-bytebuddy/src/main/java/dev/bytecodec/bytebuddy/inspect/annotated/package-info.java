/** Declares classes by this library's annotations and conventions. */
@NullMarked
package dev.bytecodec.bytebuddy.inspect.annotated;

import org.jspecify.annotations.NullMarked;
