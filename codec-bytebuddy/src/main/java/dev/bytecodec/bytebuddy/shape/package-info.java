/**
 * The model: all that the generator knows of a type. It mentions no annotation and no format.
 * Shapes are compared by identity, since those of recursive types form cycles.
 */
@NullMarked
package dev.bytecodec.bytebuddy.shape;

import org.jspecify.annotations.NullMarked;
