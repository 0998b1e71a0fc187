/**
 * What readers and inspectors both ask about Java classes: their members, types, annotations and
 * constraints.
 */
@NullMarked
package dev.bytecodec.bytebuddy.inspect.reflect;

import org.jspecify.annotations.NullMarked;
