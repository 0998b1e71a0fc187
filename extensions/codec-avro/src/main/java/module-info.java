/** Avro for ByteCodec. */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"}) // Apache Avro is one.
module dev.bytecodec.avro {
  requires transitive dev.bytecodec;
  requires transitive org.apache.avro;

  // Apache Avro needs these, and has no descriptor to say so.
  requires com.fasterxml.jackson.databind;
  requires org.apache.commons.compress;
  requires org.slf4j;

  exports dev.bytecodec.avro;
  exports dev.bytecodec.avro.annotation;
}
