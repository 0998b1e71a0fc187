/** The ByteCodec API: codecs, annotations, the format SPI and JSON. */
module dev.bytecodec {
  requires transitive org.jspecify;

  exports dev.bytecodec;
  exports dev.bytecodec.annotation;
  exports dev.bytecodec.json;
  exports dev.bytecodec.schema;
  exports dev.bytecodec.spi;
  exports dev.bytecodec.value;
  exports dev.bytecodec.internal.bytes to
      dev.bytecodec.bytebuddy,
      dev.bytecodec.kit;
  exports dev.bytecodec.carry to
      dev.bytecodec.bytebuddy,
      dev.bytecodec.kit;
  exports dev.bytecodec.internal.dialect to
      dev.bytecodec.bytebuddy,
      dev.bytecodec.jackson;
  exports dev.bytecodec.internal.engine to
      dev.bytecodec.bytebuddy,
      dev.bytecodec.spring,
      dev.bytecodec.kit;
  exports dev.bytecodec.internal.generator to
      dev.bytecodec.bytebuddy;
  exports dev.bytecodec.internal.message to
      dev.bytecodec.bytebuddy,
      dev.bytecodec.kit;
  exports dev.bytecodec.internal.number to
      dev.bytecodec.bytebuddy,
      dev.bytecodec.kit;

  // For the codec of Problem, whose constructor is not public.
  opens dev.bytecodec to
      dev.bytecodec.bytebuddy;

  uses dev.bytecodec.internal.generator.Engine;
  uses dev.bytecodec.spi.ConstraintFactory;
}
