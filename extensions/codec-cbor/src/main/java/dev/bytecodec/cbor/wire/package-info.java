/** The bytes of CBOR. */
@NullMarked
package dev.bytecodec.cbor.wire;

import org.jspecify.annotations.NullMarked;
