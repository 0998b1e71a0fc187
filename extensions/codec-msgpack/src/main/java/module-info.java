/** MessagePack for ByteCodec. */
module dev.bytecodec.msgpack {
  requires transitive dev.bytecodec;
  requires dev.bytecodec.kit;

  exports dev.bytecodec.msgpack;
}
