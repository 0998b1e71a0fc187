package dev.bytecodec.bytebuddy;

import dev.bytecodec.bytebuddy.adapter.BindingLookup;
import dev.bytecodec.internal.engine.Binding;
import dev.bytecodec.internal.engine.Settings;
import dev.bytecodec.internal.engine.Types;
import dev.bytecodec.spi.TypeToken;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * Lets generated code find the other types of its registry. It holds the registry's binder weakly,
 * since cached code that held its own cache could never be unloaded. A codec that outlives its
 * registry gets a new binder.
 */
final class RegistryLookup implements BindingLookup {
  private final Settings settings;
  private final WeakReference<GeneratingBinder> original;
  private volatile @Nullable GeneratingBinder replacement;

  RegistryLookup(Settings settings, GeneratingBinder binder) {
    this.settings = settings;
    this.original = new WeakReference<>(binder);
  }

  /**
   * Returns a new binder with the same settings, but for the format that {@code @Default} texts are
   * written in.
   */
  GeneratingBinder literalBinder() {
    return new GeneratingBinder(settings.inLiteralFormat());
  }

  GeneratingBinder binder() {
    GeneratingBinder binder = original.get();
    if (binder == null) {
      binder = replacement;
    }
    if (binder == null) {
      binder = new GeneratingBinder(settings);
      replacement = binder;
    }
    return binder;
  }

  @Override
  public Binding decoder(Class<?> type, boolean collecting) {
    return binder().bind(type).decoder(collecting);
  }

  @Override
  public Binding decoder(TypeToken<?> type, boolean collecting) {
    return binder().bind(Types.of(type)).decoder(collecting);
  }

  @Override
  public Binding encoder(Class<?> type) {
    return binder().bind(type).encoder();
  }

  @Override
  public Binding encoder(TypeToken<?> type) {
    return binder().bind(Types.of(type)).encoder();
  }
}
