/** An HTTP message converter for Spring. Under Spring Boot it installs itself. */
@NullMarked
package dev.bytecodec.spring;

import org.jspecify.annotations.NullMarked;
