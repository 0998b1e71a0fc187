package dev.bytecodec.examples.manual;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.Creator;
import dev.bytecodec.annotation.EncodeAs;
import dev.bytecodec.spi.Violation;

/** A type that is written as a string. */
final class CreatorFromValue {
  record Email(String user, String host) {
    @Creator
    static Email parse(String text) {
      int at = text.indexOf('@');
      if (at < 0) {
        throw new Violation("not_an_email", "an address needs an @");
      }
      return new Email(text.substring(0, at), text.substring(at + 1));
    }

    @EncodeAs
    String text() {
      return user + "@" + host;
    }
  }

  public static void main(String[] args) {
    Codec<Email> codec = Codecs.get(Email.class);
    System.out.println(codec.encodeToString(codec.decode("\"ada@example.com\"")));
    System.out.println(codec.tryDecode("\"nope\"").problems());
  }

  private CreatorFromValue() {}
}
