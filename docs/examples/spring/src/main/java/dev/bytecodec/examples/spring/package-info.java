/** A Spring Boot service whose only tie to ByteCodec is a dependency. */
@NullMarked
package dev.bytecodec.examples.spring;

import org.jspecify.annotations.NullMarked;
