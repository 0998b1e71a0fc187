/**
 * The pipeline: inspect a type, generate and load its classes, check its defaults, and only then
 * publish.
 */
@NullMarked
package dev.bytecodec.bytebuddy;

import org.jspecify.annotations.NullMarked;
