/** What the API and the generator share. Only the generator's module can see it. */
@NullMarked
package dev.bytecodec.internal.engine;

import org.jspecify.annotations.NullMarked;
