package dev.bytecodec.spi;

import java.lang.annotation.Annotation;
import java.util.List;

/** The token of a class without type arguments. */
record ClassToken<T>(Class<T> rawType) implements TypeToken<T> {
  @Override
  public List<? extends TypeToken<?>> arguments() {
    return rawType.isArray() ? List.of(TypeToken.of(rawType.getComponentType())) : List.of();
  }

  @Override
  public boolean isNullable() {
    return false;
  }

  @Override
  public List<Annotation> annotations() {
    return List.of();
  }
}
