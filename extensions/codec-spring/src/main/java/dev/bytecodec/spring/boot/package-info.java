/** The auto-configuration for Spring MVC. Properties steer it, and its classes are not API. */
@NullMarked
package dev.bytecodec.spring.boot;

import org.jspecify.annotations.NullMarked;
