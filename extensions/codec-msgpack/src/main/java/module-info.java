/** MessagePack for ByteCodec. */
module dev.bytecodec.msgpack {
  requires transitive dev.bytecodec;

  exports dev.bytecodec.msgpack;
}
