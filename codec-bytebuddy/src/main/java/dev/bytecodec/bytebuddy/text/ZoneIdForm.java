package dev.bytecodec.bytebuddy.text;

import dev.bytecodec.spi.TextForm;
import java.time.DateTimeException;
import java.time.ZoneId;

/** A region that this JVM has rules for, or a fixed offset. */
final class ZoneIdForm extends TextForm<ZoneId> {
  static final TextForm<ZoneId> INSTANCE = new ZoneIdForm();

  private ZoneIdForm() {
    super(ZoneId.class, "a time zone such as Europe/Paris");
  }

  @Override
  public ZoneId parse(String text) {
    try {
      return ZoneId.of(text);
    } catch (DateTimeException e) {
      throw new DateTimeException("there is no such time zone", e);
    }
  }

  @Override
  public String print(ZoneId value) {
    return value.getId();
  }
}
