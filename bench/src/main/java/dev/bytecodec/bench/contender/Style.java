package dev.bytecodec.bench.contender;

import java.util.Locale;

/** The form in which a contender is given a model. Both have the same fields. */
public enum Style {
  /** The model itself. */
  RECORDS,
  /** Its namesake in the package {@code mutable}, or the model itself if it has none. */
  CLASSES;

  /** Returns the type to bind for a model. */
  public Class<?> of(Class<?> model) {
    if (this == RECORDS) {
      return model;
    }
    try {
      String home = model.getPackageName();
      return Class.forName(home + ".mutable" + model.getName().substring(home.length()));
    } catch (ClassNotFoundException e) {
      return model;
    }
  }

  /** Returns what the options and the tables call it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
