/** Plans the cases, times each in a JVM of its own and prints the tables. */
@NullMarked
package dev.bytecodec.bench.run;

import org.jspecify.annotations.NullMarked;
