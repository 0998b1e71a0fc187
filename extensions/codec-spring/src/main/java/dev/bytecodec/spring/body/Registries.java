package dev.bytecodec.spring.body;

import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.Ignored;
import dev.bytecodec.internal.engine.RegistrySettings;
import dev.bytecodec.internal.engine.Settings;
import dev.bytecodec.spi.AdapterFactory;

/** Makes registries that differ a little from the application's. */
public final class Registries {
  private Registries() {}

  /**
   * Returns a builder with a registry's settings, and a factory that is asked after its own. It
   * warns of nothing, which is for the application's registry to do.
   */
  public static CodecRegistry.Builder like(CodecRegistry registry, AdapterFactory lastResort) {
    Settings settings = RegistrySettings.of(registry);
    CodecRegistry.Builder builder =
        Codecs.builder().format(settings.format()).onIgnored(Ignored.SILENT).adapters(lastResort);
    for (int i = settings.adapters().size() - 1; i >= 0; i--) {
      builder.adapters(settings.adapters().get(i));
    }
    settings.constraints().forEach(builder::constraints);
    settings.mixIns().forEach(builder::mixIn);
    settings.subtypes().forEach((type, all) -> all.forEach(one -> addSubtype(builder, type, one)));
    if (settings.dialect() != null) {
      builder.dialect(settings.dialect());
    }
    if (settings.nullableByDefault()) {
      builder.nullableByDefault();
    }
    if (settings.ignoreCase()) {
      builder.ignoreCase();
    }
    if (settings.lastWins()) {
      builder.lastWins();
    }
    if (settings.coercion() != null) {
      builder.coerceNulls(settings.coercion().nulls().toArray(String[]::new));
      if (settings.coercion().emptyObjects()) {
        builder.coerceEmptyObjects();
      }
    }
    return builder;
  }

  private static <T> void addSubtype(CodecRegistry.Builder builder, Class<T> type, Class<?> one) {
    builder.subtypes(type, one.asSubclass(type));
  }
}
