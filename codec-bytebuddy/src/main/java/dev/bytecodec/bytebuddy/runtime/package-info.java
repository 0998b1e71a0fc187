/**
 * What generated code calls besides its reader and writer. Nearly all of it runs only after a
 * failure.
 */
@NullMarked
package dev.bytecodec.bytebuddy.runtime;

import org.jspecify.annotations.NullMarked;
