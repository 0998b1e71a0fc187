/** The generator behind ByteCodec. It exports nothing: the API finds it as a service. */
module dev.bytecodec.bytebuddy {
  requires transitive dev.bytecodec;
  requires net.bytebuddy;

  provides dev.bytecodec.internal.generator.Engine with
      dev.bytecodec.bytebuddy.ByteBuddyEngine;
}
