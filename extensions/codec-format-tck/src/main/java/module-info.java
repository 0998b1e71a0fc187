/** The contract suite, which tests a format. */
module dev.bytecodec.tck {
  requires transitive dev.bytecodec;
  requires transitive org.junit.jupiter.api;
  requires org.assertj.core;

  // Only the package support needs these.
  requires static com.fasterxml.jackson.databind;
  requires static java.compiler;
  requires static java.logging;
  requires static jdk.management;

  exports dev.bytecodec.tck;

  // JUnit calls the cases, and the generator binds their types.
  opens dev.bytecodec.tck;
  opens dev.bytecodec.tests.golden;
}
