package dev.bytecodec.internal.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Tells the user what is ignored in a class. */
public final class Warnings {
  private Warnings() {}

  /**
   * Logs the annotations of a format that have no effect or, if the registry refuses such, returns
   * them as faults.
   */
  public static List<String> logOrRefuse(Settings settings, Map<Class<?>, List<String>> ignored) {
    List<String> faults = new ArrayList<>();
    for (Map.Entry<Class<?>, List<String>> each : ignored.entrySet()) {
      if (settings.refusesIgnored()) {
        for (String reason : each.getValue()) {
          faults.add(each.getKey().getSimpleName() + ": " + reason);
        }
      } else {
        log(settings, each.getKey(), each.getValue());
      }
    }
    return faults;
  }

  /** Logs one warning with those of the reasons that the registry has not yet given for a class. */
  public static void log(Settings settings, Class<?> type, Collection<String> reasons) {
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
