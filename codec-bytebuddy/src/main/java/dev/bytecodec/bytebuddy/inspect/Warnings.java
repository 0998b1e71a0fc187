package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.engine.Settings;
import java.util.Collection;

/** Tells the user what is ignored in a class. */
final class Warnings {
  private Warnings() {}

  /** Logs one warning with those of the reasons that the registry has not yet given for a class. */
  static void log(Settings settings, Class<?> type, Collection<String> reasons) {
    StringBuilder message = new StringBuilder();
    for (String reason : reasons) {
      if (settings.isFirstWarning(type, reason)) {
        message.append(reason).append(". ");
      }
    }
    if (message.length() > 0) {
      System.getLogger("dev.bytecodec")
          .log(
              System.Logger.Level.WARNING,
              type.getName()
                  + ": "
                  + message
                  + "To refuse or to allow such classes, see Codecs.builder().onIgnored.");
    }
  }
}
