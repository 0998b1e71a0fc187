/** Binds classes that are annotated for Jackson. It reads the annotations by name. */
module dev.bytecodec.jackson {
  requires transitive dev.bytecodec;

  exports dev.bytecodec.jackson;
}
