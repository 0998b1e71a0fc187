/** What a reader says of a class, in terms of Java types and members. It holds no shapes. */
@NullMarked
package dev.bytecodec.bytebuddy.inspect.declaration;

import org.jspecify.annotations.NullMarked;
