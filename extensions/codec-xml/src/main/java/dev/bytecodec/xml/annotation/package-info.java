/**
 * Annotations that say where a value stands in XML. Other formats ignore them. Those on a type are
 * also taken from its supertypes, but not from a mix-in.
 */
@NullMarked
package dev.bytecodec.xml.annotation;

import org.jspecify.annotations.NullMarked;
