/**
 * The dialect for classes that are annotated for Jackson: see {@link
 * dev.bytecodec.jackson.Jackson}.
 */
@NullMarked
package dev.bytecodec.jackson;

import org.jspecify.annotations.NullMarked;
