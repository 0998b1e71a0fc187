/** Forms and query strings for ByteCodec. */
module dev.bytecodec.form {
  requires transitive dev.bytecodec;

  exports dev.bytecodec.form;
}
