package dev.bytecodec.carry;

import org.jspecify.annotations.Nullable;

/** Gets and sets what a reader or writer carries. */
public final class Attachments {
  private Attachments() {}

  /** Returns what was attached, or null. */
  public static @Nullable Object of(Carrier carrier) {
    return carrier.attachment;
  }

  /** Attaches an object in place of any earlier one. */
  public static void set(Carrier carrier, @Nullable Object attachment) {
    carrier.attachment = attachment;
  }
}
