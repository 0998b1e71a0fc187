/** The program that the README runs. */
@NullMarked
package dev.bytecodec.examples;

import org.jspecify.annotations.NullMarked;
