/** Forms and query strings for ByteCodec. */
module dev.bytecodec.form {
  requires transitive dev.bytecodec;
  requires dev.bytecodec.kit;

  exports dev.bytecodec.form;
}
