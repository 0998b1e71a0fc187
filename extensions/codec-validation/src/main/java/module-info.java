/** Jakarta Validation's built-in constraints for ByteCodec. The API finds them as a service. */
module dev.bytecodec.validation {
  requires transitive dev.bytecodec;
  requires transitive jakarta.validation;

  exports dev.bytecodec.validation;

  provides dev.bytecodec.spi.ConstraintFactory with
      dev.bytecodec.validation.JakartaConstraints;
}
