/** TOML for ByteCodec. */
@SuppressWarnings("requires-automatic") // TomlJ states its name in its manifest, so it is stable.
module dev.bytecodec.toml {
  requires transitive dev.bytecodec;
  requires org.tomlj;

  exports dev.bytecodec.toml;
}
