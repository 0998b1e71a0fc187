/**
 * What the tests of several of this project's modules share. It is no API, and the contract does
 * not use it.
 */
@NullMarked
package dev.bytecodec.tck.support;

import org.jspecify.annotations.NullMarked;
