/** Declares classes by asking a registry's {@code Dialect}. */
@NullMarked
package dev.bytecodec.bytebuddy.inspect.dialect;

import org.jspecify.annotations.NullMarked;
