/** The program that is launched to time a first message, and its class path. */
@NullMarked
package dev.bytecodec.bench.startup;

import org.jspecify.annotations.NullMarked;
