package dev.bytecodec.bytebuddy.text;

import dev.bytecodec.spi.TextForm;

/** A map key of one UTF-16 unit. */
final class CharacterForm extends TextForm<Character> {
  static final TextForm<Character> INSTANCE = new CharacterForm();

  private CharacterForm() {
    super(Character.class, "a single character");
  }

  @Override
  public Character parse(String text) {
    if (text.length() != 1) {
      throw new IllegalArgumentException("it takes " + text.length() + " Java chars");
    }
    return text.charAt(0);
  }

  @Override
  public String print(Character value) {
    return value.toString();
  }
}
