/** MessagePack as a format: see {@link dev.bytecodec.msgpack.MessagePack}. */
@NullMarked
package dev.bytecodec.msgpack;

import org.jspecify.annotations.NullMarked;
