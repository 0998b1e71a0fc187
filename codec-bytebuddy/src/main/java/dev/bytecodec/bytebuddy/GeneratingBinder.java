package dev.bytecodec.bytebuddy;

import dev.bytecodec.bytebuddy.Generation.Generated;
import dev.bytecodec.bytebuddy.inspect.Inspection;
import dev.bytecodec.bytebuddy.shape.Named;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.internal.engine.Binding;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.engine.Settings;
import dev.bytecodec.internal.engine.TypeCache;
import dev.bytecodec.internal.engine.Types;
import dev.bytecodec.internal.generator.Binder;
import org.jspecify.annotations.Nullable;

/**
 * Binds the types of one registry. A named type's decoder is generated once and shared by all types
 * that reach it, and so is its encoder when something is first written. Nothing is shared until the
 * whole type has succeeded, so a failure leaves nothing behind, and no thread can see a class that
 * is half made.
 */
final class GeneratingBinder implements Binder, Inspection.Known {
  private final Settings settings;
  private final RegistryLookup siblings;
  private final TypeCache<Generated> decoders = new TypeCache<>();
  private final TypeCache<Generated> encoders = new TypeCache<>();
  private final TypeCache<GeneratedType> roots = new TypeCache<>();

  GeneratingBinder(Settings settings) {
    this.settings = settings;
    this.siblings = new RegistryLookup(settings, this);
  }

  /**
   * Returns the code of a class without type arguments. If the class has been bound before, this
   * allocates nothing.
   */
  GeneratedType bind(Class<?> type) {
    GeneratedType known = roots.get(type);
    return known != null ? known : bind(Types.of(type));
  }

  @Override
  public GeneratedType bind(JavaType type) {
    GeneratedType known = roots.get(type);
    return known != null ? known : roots.putIfAbsent(type, generate(type));
  }

  private GeneratedType generate(JavaType type) {
    Generation generation =
        new Generation(type, settings.format(), Generation.Role.DECODER, decoders);
    Inspection inspection = new Inspection(settings, this, siblings);
    Shape shape = inspection.inspect(type);
    if (!inspection.literals().isEmpty()) {
      boolean sameFormat = settings.literalFormat() == settings.format();
      LiteralCheck.run(
          inspection.literals(),
          sameFormat
              ? generation
              : new Generation(type, settings.literalFormat(), Generation.Role.DECODER, null),
          settings);
    }
    if (!inspection.faults().isEmpty()) {
      throw Refusals.of(type, inspection.faults());
    }
    Binding binding = generation.bind(shape, type);
    if (generation.hasRecursion()) {
      FailureWarmUp.run(settings);
    }
    generation.share();
    inspection.logWarnings();
    return new GeneratedType(type, shape, binding, settings.format(), siblings);
  }

  /** Generates the code that writes a type which has been bound. */
  Binding encoder(Shape shape, JavaType type) {
    Generation generation =
        new Generation(type, settings.format(), Generation.Role.ENCODER, encoders);
    Binding binding = generation.bind(shape, type);
    generation.share();
    return binding;
  }

  @Override
  public @Nullable Named find(JavaType type) {
    Generated known = decoders.get(type);
    return known == null ? null : known.named();
  }
}
