/**
 * The models again, as classes with public fields, for the peers that are faster on those than on
 * records. The check of each result against the records keeps the two in step.
 */
@NullMarked
package dev.bytecodec.bench.model.mutable;

import org.jspecify.annotations.NullMarked;
