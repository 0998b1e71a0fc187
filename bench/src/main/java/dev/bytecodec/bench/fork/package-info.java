/** What runs inside the JVMs that are started to measure something. */
@NullMarked
package dev.bytecodec.bench.fork;

import org.jspecify.annotations.NullMarked;
