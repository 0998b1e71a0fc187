/** Defines generated classes, each in a loader of its own. */
@NullMarked
package dev.bytecodec.bytebuddy.load;

import org.jspecify.annotations.NullMarked;
