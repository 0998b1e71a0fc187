/** What CBOR and MessagePack share: items that start with a byte for their type and size. */
@NullMarked
package dev.bytecodec.kit.binary;

import org.jspecify.annotations.NullMarked;
