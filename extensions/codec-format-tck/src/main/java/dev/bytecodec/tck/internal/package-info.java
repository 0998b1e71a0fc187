/** What the contract's cases are built from. It is no API. */
@NullMarked
package dev.bytecodec.tck.internal;

import org.jspecify.annotations.NullMarked;
