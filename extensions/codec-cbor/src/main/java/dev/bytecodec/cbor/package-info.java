/** CBOR as a format: see {@link dev.bytecodec.cbor.Cbor}. */
@NullMarked
package dev.bytecodec.cbor;

import org.jspecify.annotations.NullMarked;
