package dev.bytecodec.bytebuddy.text;

import dev.bytecodec.spi.TextForm;

/** A boolean map key. */
final class BooleanForm extends TextForm<Boolean> {
  static final TextForm<Boolean> INSTANCE = new BooleanForm();

  private BooleanForm() {
    super(Boolean.class, "true or false");
  }

  @Override
  public Boolean parse(String text) {
    return switch (text) {
      case "true" -> true;
      case "false" -> false;
      default -> throw new IllegalArgumentException("no other spelling is accepted");
    };
  }

  @Override
  public String print(Boolean value) {
    return value.toString();
  }
}
