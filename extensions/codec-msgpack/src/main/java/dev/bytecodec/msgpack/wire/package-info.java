/** The bytes of MessagePack. */
@NullMarked
package dev.bytecodec.msgpack.wire;

import org.jspecify.annotations.NullMarked;
