package dev.bytecodec.internal.engine;

import java.lang.reflect.Field;

/**
 * Gives the library's other modules the settings of a registry. It uses reflection, so that a
 * registry needs no public method for that, and loads no further class at its first use.
 */
public final class RegistrySettings {
  private RegistrySettings() {}

  /** Returns the settings of a {@code CodecRegistry}, whose package depends on this one. */
  public static Settings of(Object registry) {
    try {
      Field settings = registry.getClass().getDeclaredField("settings");
      settings.setAccessible(true);
      return (Settings) settings.get(registry);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(registry + " is no registry", e);
    }
  }
}
