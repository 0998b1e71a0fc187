/** CBOR for ByteCodec. */
module dev.bytecodec.cbor {
  requires transitive dev.bytecodec;

  exports dev.bytecodec.cbor;
}
