/**
 * What generated code calls besides its reader and writer: look-ahead, trials, checks and the
 * wording of failures.
 */
@NullMarked
package dev.bytecodec.bytebuddy.runtime;

import org.jspecify.annotations.NullMarked;
