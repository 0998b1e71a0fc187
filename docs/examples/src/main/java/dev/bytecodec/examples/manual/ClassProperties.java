package dev.bytecodec.examples.manual;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.Default;

/** Which members of a class are read and written. */
final class ClassProperties {
  static class Account {
    public String name = "";
    @Default public int level = 3;
    private long id; // Has a getter, so it is a property, and is set directly.
    transient int visits;

    public long getId() {
      return id;
    }

    public boolean isNew() { // No field and no setter: not a property.
      return visits == 0;
    }
  }

  public static void main(String[] args) {
    Codec<Account> codec = Codecs.get(Account.class);
    System.out.println(codec.encodeToString(codec.decode("{\"id\":7,\"name\":\"Ada\"}")));
  }

  private ClassProperties() {}
}
