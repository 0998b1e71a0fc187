package dev.bytecodec.bytebuddy.adapter;

import dev.bytecodec.bytebuddy.code.ClassBuilder;
import dev.bytecodec.bytebuddy.text.TextForms;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.engine.Types;
import dev.bytecodec.spi.TextForm;
import dev.bytecodec.spi.TypeToken;
import dev.bytecodec.spi.ValueKind;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The keys of an adapter's wire type. An adapter may handle one as another scalar, such as an
 * {@code Integer} with {@code writeLong}, and it is then converted through its text.
 */
final class WireKeys {
  private final JavaType declared;
  private final boolean adapted;
  private final Class<?> type;
  private final @Nullable TextForm<?> form;

  /** Makes one. If the form is null, the keys have the usual form of their type. */
  WireKeys(JavaType declared, @Nullable TextForm<?> form, boolean adapted) {
    this.declared = declared;
    this.adapted = adapted;
    this.type = ClassBuilder.box(declared.rawType());
    this.form = form != null ? form : TextForms.forKey(this.type);
  }

  /**
   * Fails unless the adapter names exactly its wire type. Another type may have an adapter or a
   * pattern of its own, which would not be applied to a key.
   */
  void requireWireType(TypeToken<?> token) {
    JavaType named = Types.of(token);
    if (ClassBuilder.box(named.rawType()) != type
        || !named.annotations().equals(declared.annotations())
        || !named.arguments().equals(declared.arguments())) {
      throw misused();
    }
  }

  /**
   * Fails if the wire type has an adapter too. That adapter has been applied to this key, but would
   * not be to a scalar that is read as a value, so keys and values would differ.
   */
  void requireScalars() {
    if (adapted) {
      throw new IllegalStateException(
          "the adapter has to use read and write on a map key, since its wire type, "
              + declared
              + ", has an adapter too");
    }
  }

  ValueKind kind() {
    if (type == Double.class || type == Float.class || type == BigDecimal.class) {
      return ValueKind.DECIMAL;
    }
    if (Number.class.isAssignableFrom(type)) {
      return ValueKind.INTEGER;
    }
    return type == Boolean.class ? ValueKind.BOOLEAN : ValueKind.STRING;
  }

  /** Returns a key as the type that the adapter reads. */
  Object toScalar(Object key, Class<?> wanted) {
    Class<?> boxed = ClassBuilder.box(wanted);
    return boxed.isInstance(key) ? key : parse(print(key, form), boxed, TextForms.forKey(boxed));
  }

  /** Returns the key for what the adapter writes. */
  Object fromScalar(Object written) {
    return type.isInstance(written)
        ? written
        : parse(print(written, TextForms.forKey(written.getClass())), type, form);
  }

  /** Returns the failure for an adapter that handles a key as what it cannot be. */
  IllegalStateException misused() {
    return new IllegalStateException(
        "the adapter has to read and write a map key as its wire type, " + type.getSimpleName());
  }

  private <T> String print(Object value, @Nullable TextForm<T> own) {
    if (value instanceof String text) {
      return text;
    }
    if (own == null) {
      throw misused();
    }
    return own.print(own.type().cast(value));
  }

  private Object parse(String text, Class<?> wanted, @Nullable TextForm<?> own) {
    if (wanted == String.class) {
      return text;
    }
    if (own == null) {
      throw misused();
    }
    return own.parse(text);
  }
}
