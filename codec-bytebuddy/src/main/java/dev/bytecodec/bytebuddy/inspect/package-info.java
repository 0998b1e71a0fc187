/**
 * Turns Java types into shapes. A reader says how a class is bound, as a declaration, and the
 * inspectors here check that and give it a shape, whichever reader it came from. They collect
 * everything that is wrong with a type instead of stopping at the first thing.
 */
@NullMarked
package dev.bytecodec.bytebuddy.inspect;

import org.jspecify.annotations.NullMarked;
