package dev.bytecodec.examples.manual;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.Case;
import dev.bytecodec.annotation.Other;
import dev.bytecodec.annotation.RenameAll;
import dev.bytecodec.annotation.Tagged;
import dev.bytecodec.value.RawValue;

/** An internal tag, and a variant on its own. */
final class TaggedVariants {
  @Tagged(tag = "type")
  @RenameAll(Case.SNAKE)
  sealed interface Event {}

  record SignedUp(String email) implements Event {}

  record LoggedOut() implements Event {}

  @Other
  record Unknown(String type, RawValue body) implements Event {}

  public static void main(String[] args) {
    Codec<Event> events = Codecs.get(Event.class);
    Event late = events.decode("{\"email\":\"a@example.com\",\"type\":\"signed_up\"}");
    Event newer = events.decode("{\"type\":\"paid\",\"cents\":250}");
    System.out.println(events.encodeToString(late));
    System.out.println(events.encodeToString(newer));
    System.out.println(Codecs.get(SignedUp.class).encodeToString(new SignedUp("a@example.com")));
  }

  private TaggedVariants() {}
}
