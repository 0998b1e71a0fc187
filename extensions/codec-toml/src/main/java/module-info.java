/** TOML for ByteCodec. */
module dev.bytecodec.toml {
  requires transitive dev.bytecodec;
  requires dev.bytecodec.kit;

  exports dev.bytecodec.toml;
}
