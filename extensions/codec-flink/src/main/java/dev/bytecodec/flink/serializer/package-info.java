/** How values cross shuffles and enter state. Savepoints hold the names of these classes. */
@NullMarked
package dev.bytecodec.flink.serializer;

import org.jspecify.annotations.NullMarked;
