/** Byte-level tools that no one format owns: word access, UTF-8 and scratch buffers. */
@NullMarked
package dev.bytecodec.internal.bytes;

import org.jspecify.annotations.NullMarked;
