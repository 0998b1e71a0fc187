/** CBOR for ByteCodec. */
module dev.bytecodec.cbor {
  requires transitive dev.bytecodec;
  requires dev.bytecodec.kit;

  exports dev.bytecodec.cbor;
}
