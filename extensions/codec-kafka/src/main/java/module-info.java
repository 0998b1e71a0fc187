/** Serializers and deserializers for Kafka. */
// Kafka's jar has no descriptor, and is named for its file.
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module dev.bytecodec.kafka {
  requires transitive dev.bytecodec;
  requires transitive kafka.clients;

  exports dev.bytecodec.kafka;
}
