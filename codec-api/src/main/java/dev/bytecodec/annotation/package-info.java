/**
 * Annotations that shape how a type is written and read, in every format.
 *
 * <p>"Field" means a record component, or a property of a class. A property takes the annotations
 * of its field, its getter, its setter and its {@link dev.bytecodec.annotation.Creator} parameter.
 */
@NullMarked
package dev.bytecodec.annotation;

import org.jspecify.annotations.NullMarked;
