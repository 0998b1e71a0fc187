package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.DefinitionException;
import dev.bytecodec.bytebuddy.adapter.BindingLookup;
import dev.bytecodec.bytebuddy.shape.Subclasses;
import dev.bytecodec.internal.engine.Binding;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.engine.Settings;
import dev.bytecodec.internal.engine.Types;
import dev.bytecodec.spi.WireWriter;
import dev.bytecodec.spi.WriteFailure;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Set;

/** Writes the subclasses of a class that a dialect declared as an object. */
final class DeclaredSubclasses implements Subclasses {
  private final Settings settings;
  private final BindingLookup bindings;
  private final JavaType type;
  private final Redeclared mark;
  private final Set<String> written;

  private final ClassValue<Boolean> hasSameFields =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> subclass) {
          Declarations declarations =
              new Declarations(new Inspection(settings, any -> null, bindings));
          return written.equals(
              writtenBy(declarations.of(typeOf(subclass), Site.root(new ArrayList<>()))));
        }
      };

  DeclaredSubclasses(Inspection inspection, JavaType type, Declared declared) {
    this.settings = inspection.settings;
    this.bindings = inspection.bindings;
    this.type = type;
    this.mark = Redeclared.of(type);
    this.written = writtenBy(declared);
  }

  private static Set<String> writtenBy(Declared declared) {
    Set<String> names = new HashSet<>();
    for (DeclaredProperty field : declared.fields) {
      if (field.getter != null) {
        names.add(field.name);
      }
    }
    return names;
  }

  private JavaType typeOf(Class<?> subclass) {
    JavaType special =
        subclass.getTypeParameters().length == 0 ? null : Subtypes.specialise(type, subclass);
    return mark.on(Subtypes.bounded(special != null ? special : Types.of(subclass)));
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
    if (settings.noticesIgnored()) {
      RoundTrips.check(out, type.rawType(), value);
    }
  }
}
