/** The command line, and the order in which samples are taken. */
@NullMarked
package dev.bytecodec.bench.run;

import org.jspecify.annotations.NullMarked;
