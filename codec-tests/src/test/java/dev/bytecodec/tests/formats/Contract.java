package dev.bytecodec.tests.formats;

/**
 * The cases that every format is held to. A format's test class implements this and gives its
 * {@link Wire}. Where the format differs, it says so in one of three ways, each of which asserts
 * what happens instead: a {@link Departure}, an {@link Instead} for one document, or an override of
 * the whole case.
 */
interface Contract extends ShapeContract, ValueContract, ProblemContract {
  @Override
  Wire wire();
}
