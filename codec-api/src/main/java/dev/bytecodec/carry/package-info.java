/**
 * What each reader and writer carries for the library, and not for the format. It is not exported.
 * It stands outside {@code internal} because {@code Carrier} is the superclass of released classes,
 * and so keeps its name.
 */
@NullMarked
package dev.bytecodec.carry;

import org.jspecify.annotations.NullMarked;
