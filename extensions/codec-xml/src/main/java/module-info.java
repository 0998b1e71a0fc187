/** XML for ByteCodec. */
module dev.bytecodec.xml {
  requires transitive dev.bytecodec;
  requires dev.bytecodec.kit;
  requires com.ctc.wstx;
  requires java.xml;
  requires org.codehaus.stax2;

  exports dev.bytecodec.xml;
  exports dev.bytecodec.xml.annotation;
}
