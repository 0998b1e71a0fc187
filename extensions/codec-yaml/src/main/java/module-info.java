/** YAML for ByteCodec. */
module dev.bytecodec.yaml {
  requires transitive dev.bytecodec;
  requires dev.bytecodec.kit;
  requires org.snakeyaml.engine;

  exports dev.bytecodec.yaml;
}
