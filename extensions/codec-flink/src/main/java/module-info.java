/** Schemas and type information for Flink. */
// Flink's jars have no descriptors, and are named for their files.
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module dev.bytecodec.flink {
  requires transitive dev.bytecodec;
  requires transitive flink.core;
  requires flink.metrics.core;
  requires org.slf4j;
  requires static dev.bytecodec.avro;

  exports dev.bytecodec.flink;
  // Flink makes the snapshots of serializers by reflection.
  exports dev.bytecodec.flink.serializer to
      flink.core;

  // For the codec of what a savepoint keeps about a type.
  opens dev.bytecodec.flink.evolution to
      dev.bytecodec.bytebuddy;
}
