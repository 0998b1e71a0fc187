/** What a format is built from: readers and writers of binary items and of trees. */
module dev.bytecodec.kit {
  requires transitive dev.bytecodec;

  exports dev.bytecodec.kit;
  exports dev.bytecodec.kit.binary;
  exports dev.bytecodec.kit.tree;
  exports dev.bytecodec.kit.untyped;
}
