package dev.bytecodec.bytebuddy.inspect.dialect;

import dev.bytecodec.DefinitionException;
import dev.bytecodec.bytebuddy.adapter.BindingLookup;
import dev.bytecodec.bytebuddy.inspect.reflect.Annotations;
import dev.bytecodec.bytebuddy.inspect.reflect.Subtypes;
import dev.bytecodec.bytebuddy.runtime.RoundTrips;
import dev.bytecodec.bytebuddy.shape.Subclasses;
import dev.bytecodec.internal.engine.Binding;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.engine.Types;
import dev.bytecodec.spi.WireWriter;
import dev.bytecodec.spi.WriteFailure;
import java.util.HashSet;
import java.util.Set;

/** Writes the subclasses of a class that a dialect declared as an object. */
final class DialectSubclasses implements Subclasses {
  private final Annotations annotations;
  private final BindingLookup bindings;
  private final JavaType type;
  private final Set<String> written;

  private final ClassValue<Boolean> hasSameFields =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> subclass) {
          return written.equals(writtenBy(DialectClass.ask(typeOf(subclass), annotations)));
        }
      };

  DialectSubclasses(
      Annotations annotations, BindingLookup bindings, JavaType type, DialectClass answer) {
    this.annotations = annotations;
    this.bindings = bindings;
    this.type = type;
    this.written = writtenBy(answer);
  }

  private static Set<String> writtenBy(DialectClass answer) {
    Set<String> names = new HashSet<>();
    for (DialectField field : answer.fields) {
      if (field.isEncoded()) {
        names.add(field.name);
      }
    }
    return names;
  }

  private JavaType typeOf(Class<?> subclass) {
    JavaType special =
        subclass.getTypeParameters().length == 0 ? null : Subtypes.specialise(type, subclass);
    return DialectTypes.declaredAs(
        Subtypes.bounded(special != null ? special : Types.of(subclass)), DialectTypes.useOf(type));
  }

  @Override
  public boolean write(WireWriter out, Object value) {
    // Any other class fails the cast of the declared one, as it does without subclasses.
    Class<?> subclass = type.rawType().cast(value).getClass();
    checkRoundTrip(out, value);
    Binding encoder;
    try {
      encoder = bindings.encoder(typeOf(subclass));
    } catch (DefinitionException e) {
      throw WriteFailure.of(e); // It is the value, not the declared type, that cannot be bound.
    }
    encoder.write(out, value);
    return true;
  }

  @Override
  public void checkFields(WireWriter out, Object value) {
    checkRoundTrip(out, value);
    if (value.getClass() != type.rawType() && !hasSameFields.get(value.getClass())) {
      throw new WriteFailure(
          value.getClass().getName()
              + " has other fields than "
              + type
              + ", as which it is flattened");
    }
  }

  private void checkRoundTrip(WireWriter out, Object value) {
    if (annotations.settings.noticesIgnored()) {
      RoundTrips.check(out, type.rawType(), value);
    }
  }
}
