package dev.bytecodec.bytebuddy;

import dev.bytecodec.bytebuddy.describe.Describer;
import dev.bytecodec.bytebuddy.plan.DeclaredKeys;
import dev.bytecodec.bytebuddy.runtime.FailureCollector;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.internal.engine.Binding;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.generator.BoundType;
import dev.bytecodec.schema.Description;
import dev.bytecodec.spi.Format;
import dev.bytecodec.spi.WireReader;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A type that a caller asked for, with its generated decoder. Its encoder, and the decoder that
 * collects failures, are generated when they are first needed.
 */
final class GeneratedType implements BoundType {
  private final JavaType type;
  private final Shape shape;
  private final Binding decoder;
  private final Format format;
  private final RegistryLookup siblings;
  private volatile @Nullable Binding collecting;
  private volatile @Nullable Binding encoder;
  private volatile @Nullable BoundType literal;
  private volatile @Nullable Set<String> declaredKeys;

  GeneratedType(
      JavaType type, Shape shape, Binding decoder, Format format, RegistryLookup siblings) {
    this.type = type;
    this.shape = shape;
    this.decoder = decoder;
    this.format = format;
    this.siblings = siblings;
  }

  @Override
  public JavaType type() {
    return type;
  }

  @Override
  public Binding decoder() {
    return decoder;
  }

  /** Returns the ordinary code, or the code that goes on after failures. */
  Binding decoder(boolean collects) {
    if (!collects) {
      return decoder;
    }
    Binding known = collecting;
    if (known == null) {
      known = new Generation(type, format, Generation.Role.COLLECTOR, null).bind(shape, type);
      collecting = known;
    }
    return known;
  }

  @Override
  public Binding encoder() {
    Binding known = encoder;
    if (known == null) {
      known = siblings.binder().encoder(shape, type);
      encoder = known;
    }
    return known;
  }

  @Override
  public Findings collect(WireReader in, int maxFailures) {
    return FailureCollector.collect(decoder(true), in, maxFailures);
  }

  @Override
  public BoundType sibling(JavaType other) {
    return siblings.binder().bind(other);
  }

  @Override
  public BoundType inLiteralFormat() {
    BoundType known = literal;
    if (known == null) {
      known = siblings.literalBinder().bind(type);
      literal = known;
    }
    return known;
  }

  @Override
  public Description describe() {
    return Describer.describe(shape, wireType -> siblings.binder().bind(wireType).shape);
  }

  @Override
  public Set<String> declaredKeys() {
    Set<String> known = declaredKeys;
    if (known == null) {
      known = DeclaredKeys.of(shape);
      declaredKeys = known;
    }
    return known;
  }
}
