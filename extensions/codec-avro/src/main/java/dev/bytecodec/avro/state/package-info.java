/** What codec-flink needs to read Avro documents that an earlier version of a type wrote. */
@NullMarked
package dev.bytecodec.avro.state;

import org.jspecify.annotations.NullMarked;
