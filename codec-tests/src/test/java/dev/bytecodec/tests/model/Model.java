package dev.bytecodec.tests.model;

import java.util.function.Function;

/** A type as source code spells it, with a way to draw values of it. */
record Model(String source, Function<Draw, Sample> sampler) {
  Sample sample(Draw draw) {
    return sampler.apply(draw);
  }
}
