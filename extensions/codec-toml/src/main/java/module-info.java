/** TOML for ByteCodec. */
module dev.bytecodec.toml {
  requires transitive dev.bytecodec;

  exports dev.bytecodec.toml;
}
