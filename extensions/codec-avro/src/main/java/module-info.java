/** Avro for ByteCodec. */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"}) // Apache Avro is one.
module dev.bytecodec.avro {
  requires transitive dev.bytecodec;
  requires transitive org.apache.avro;
  requires dev.bytecodec.kit;

  // Apache Avro needs these, and has no descriptor to say so.
  requires com.fasterxml.jackson.databind;
  requires org.apache.commons.compress;
  requires org.slf4j;

  // Only files that are compressed with xz need it.
  requires static org.tukaani.xz;

  exports dev.bytecodec.avro;
  exports dev.bytecodec.avro.annotation;
  exports dev.bytecodec.avro.state to
      dev.bytecodec.flink;
}
