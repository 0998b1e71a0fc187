package dev.bytecodec.carry;

import org.jspecify.annotations.Nullable;

/** Gets and sets what a reader or writer carries. */
public final class Attachments {
  private Attachments() {}

  /** Returns what the caller gave to {@code Codec.withState}, or null. */
  public static @Nullable CallerState callerState(Carrier carrier) {
    return carrier.callerState;
  }

  /** Makes the caller's state available to the adapters that run on a reader or writer. */
  public static void setCallerState(Carrier carrier, @Nullable CallerState state) {
    carrier.callerState = state;
  }

  /** Returns what the generated code remembers of a reader's document, or null if nothing yet. */
  public static @Nullable ReadMemory memory(Carrier in) {
    return in.memory;
  }

  /** Gives a reader its memory of the document, or with null makes it forget. */
  public static void setMemory(Carrier in, @Nullable ReadMemory memory) {
    in.memory = memory;
  }

  /** Lets go of everything that may refer to the caller's objects or to decoded values. */
  public static void clear(Carrier carrier) {
    carrier.callerState = null;
    carrier.memory = null;
    carrier.spareChunks = null;
  }
}
