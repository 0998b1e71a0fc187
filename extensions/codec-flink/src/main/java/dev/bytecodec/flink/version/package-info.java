/** What differs between the versions of Flink. */
@NullMarked
package dev.bytecodec.flink.version;

import org.jspecify.annotations.NullMarked;
