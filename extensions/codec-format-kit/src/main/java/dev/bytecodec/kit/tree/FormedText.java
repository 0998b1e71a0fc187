package dev.bytecodec.kit.tree;

import dev.bytecodec.spi.TextForm;
import dev.bytecodec.spi.ValueKind;

/** A string that was written from a value with a text form, for a printer that has its own. */
public final class FormedText extends Node {
  private final TextForm<?> form;
  private final Object value;

  <T> FormedText(TextForm<T> form, T value, String text) {
    super(ValueKind.STRING, text, 0);
    this.form = form;
    this.value = value;
  }

  /** Returns the form that gave the text. */
  public TextForm<?> form() {
    return form;
  }

  /** Returns what was written. */
  public Object value() {
    return value;
  }
}
