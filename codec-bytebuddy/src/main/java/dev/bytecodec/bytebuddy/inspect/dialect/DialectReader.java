package dev.bytecodec.bytebuddy.inspect.dialect;

import dev.bytecodec.bytebuddy.adapter.BindingLookup;
import dev.bytecodec.bytebuddy.inspect.annotated.AnnotationReader;
import dev.bytecodec.bytebuddy.inspect.declaration.ClassDeclaration;
import dev.bytecodec.bytebuddy.inspect.declaration.ClassDeclaration.Adapted;
import dev.bytecodec.bytebuddy.inspect.declaration.ClassDeclaration.AsObject;
import dev.bytecodec.bytebuddy.inspect.declaration.ClassDeclaration.AsUnion;
import dev.bytecodec.bytebuddy.inspect.declaration.ClassDeclaration.AsValue;
import dev.bytecodec.bytebuddy.inspect.declaration.ClassDeclaration.Refused;
import dev.bytecodec.bytebuddy.inspect.declaration.DeclarationReader;
import dev.bytecodec.bytebuddy.inspect.declaration.FieldDeclaration;
import dev.bytecodec.bytebuddy.inspect.reflect.Annotations;
import dev.bytecodec.bytebuddy.inspect.reflect.Constraints;
import dev.bytecodec.bytebuddy.inspect.reflect.Reflection;
import dev.bytecodec.bytebuddy.inspect.reflect.Site;
import dev.bytecodec.bytebuddy.inspect.reflect.Subtypes;
import dev.bytecodec.bytebuddy.shape.Construction;
import dev.bytecodec.bytebuddy.shape.Form;
import dev.bytecodec.bytebuddy.shape.KeyPolicy;
import dev.bytecodec.bytebuddy.shape.Union;
import dev.bytecodec.internal.engine.DialectUse;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.spi.ValueKind;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Asks a registry's dialect about classes, and turns its answers into declarations. */
public final class DialectReader implements DeclarationReader {
  private final Annotations annotations;
  private final Constraints constraints;
  private final BindingLookup bindings;
  private final Map<List<Object>, DialectClass> answers = new HashMap<>();

  /** Makes the reader for one inspection. */
  public DialectReader(Annotations annotations, Constraints constraints, BindingLookup bindings) {
    this.annotations = annotations;
    this.constraints = constraints;
    this.bindings = bindings;
  }

  /** Returns what the dialect says of a class. Its refusals are noted where it is first met. */
  private DialectClass answer(JavaType type, Site site) {
    List<Object> key = List.of(type.rawType(), DialectClass.dialectOf(type, annotations.settings));
    DialectClass answer = answers.get(key);
    if (answer == null) {
      answer = DialectClass.ask(type, annotations);
      answers.put(key, answer);
      for (String reason : answer.refusals) {
        site.refuse(reason);
      }
    }
    return answer;
  }

  private static boolean hasVariants(DialectClass answer, JavaType type) {
    return answer.style != null && !DialectTypes.useOf(type).isVariant();
  }

  @Override
  public boolean declares(JavaType type, Site site) {
    DialectClass answer = answer(type, site);
    return answer.hasForm() || hasVariants(answer, type) || !answer.refusals.isEmpty();
  }

  @Override
  public @Nullable JavaType namedAs(JavaType type, Site site) {
    DialectClass answer = answer(type, site);
    return answer.isObject || answer.inverse != null || hasVariants(answer, type)
        ? DialectTypes.declaredAs(type, DialectTypes.useOf(type))
        : null;
  }

  @Override
  public boolean honours(String binderName, JavaType type, Site site) {
    return answer(type, site).honours(binderName);
  }

  @Override
  public ClassDeclaration read(JavaType type, boolean withVariants, Site site) {
    DialectClass answer = answer(type, site);
    if (withVariants && hasVariants(answer, type)) {
      return union(answer, type);
    }
    if (answer.adapter != null) {
      return new Adapted(answer.adapter);
    }
    if (answer.inverse != null) {
      return value(answer, answer.inverse, type, false, site);
    }
    if (answer.isObject) {
      // A variant has no subclasses to write, since its union picks the class.
      return object(answer, type, withVariants && !DialectTypes.useOf(type).isVariant());
    }
    if (!answer.constants.isEmpty()) {
      return constants(answer, site);
    }
    return answer.refusals.isEmpty()
        ? Refused.because(type + " is a variant of itself, but the dialect gave it no form", site)
        : new Refused();
  }

  @Override
  public @Nullable ClassDeclaration readKey(JavaType type, Site site) {
    DialectClass answer = answer(type, site);
    if (!answer.constants.isEmpty()) {
      return constants(answer, site);
    }
    if (answer.inverse != null) {
      return value(answer, answer.inverse, type, true, site);
    }
    return answer.hasForm() || answer.style != null ? null : new Refused();
  }

  private ClassDeclaration constants(DialectClass answer, Site site) {
    return new AnnotationReader(annotations, constraints)
        .readEnum(answer.type(), answer.constants, site);
  }

  private static ClassDeclaration value(
      DialectClass answer, Member inverse, JavaType type, boolean asKey, Site site) {
    Executable creator = answer.creator;
    JavaType given = Reflection.typeOf(type, (AnnotatedElement) inverse);
    JavaType taken =
        creator == null || creator.getTypeParameters().length > 0
            ? given
            : Reflection.typeOf(type, creator.getParameters()[0]);
    if (!Reflection.fits(given, taken)) {
      return Refused.because(
          type + " is written as " + given.bare() + ", but is built from " + taken.bare(), site);
    }
    JavaType nullable = taken.withNullable(!taken.rawType().isPrimitive());
    JavaType wire = asKey ? taken : DialectTypes.marked(nullable, DialectUse.PLAIN);
    return new AsValue(
        construction(creator, 1), inverse, wire, null, List.of(), null, shorthands(answer, type));
  }

  private static Construction construction(@Nullable Executable creator, int parameterCount) {
    return creator != null
        ? new Construction.Call(creator)
        : new Construction.Impossible(parameterCount);
  }

  private static Map<ValueKind, AsValue> shorthands(DialectClass answer, JavaType type) {
    Map<ValueKind, AsValue> shorthands = new LinkedHashMap<>();
    for (Map.Entry<ValueKind, Executable> each : answer.shorthands.entrySet()) {
      JavaType taken = Reflection.typeOf(type, each.getValue().getParameters()[0]);
      JavaType wire = DialectTypes.marked(taken, DialectUse.PLAIN);
      Construction creator = new Construction.Call(each.getValue());
      shorthands.put(
          each.getKey(), new AsValue(creator, null, wire, null, List.of(), null, Map.of()));
    }
    return shorthands;
  }

  private ClassDeclaration object(DialectClass answer, JavaType type, boolean withSubclasses) {
    List<Parameter> parameters =
        answer.creator == null ? List.of() : List.of(answer.creator.getParameters());
    List<Parameter> unfilled = new ArrayList<>(parameters);
    List<FieldDeclaration> fields = new ArrayList<>();
    Set<String> ignored = new LinkedHashSet<>(answer.ignoredKeys);
    for (DialectField each : answer.fields) {
      if (!each.isEncoded() && !each.isDecoded()) {
        continue;
      }
      FieldDeclaration field = each.declare(type, annotations, constraints);
      if (each.parameter != null && !unfilled.remove(each.parameter)) {
        field.faults.add(0, "its parameter is not the creator's, or is that of another field too");
      }
      field.property.parameterIndex =
          each.parameter == null ? -1 : parameters.indexOf(each.parameter);
      fields.add(field);
      ignored.remove(field.flattened ? null : field.name);
      ignored.removeAll(field.aliases);
    }
    for (Parameter parameter : unfilled) {
      fields.add(DialectField.alwaysAbsent(parameter, parameters.indexOf(parameter)));
    }

    KeyPolicy own = annotations.policy(type.rawType());
    boolean open = withSubclasses && !Modifier.isFinal(type.rawType().getModifiers());
    return new AsObject(
        construction(answer.creator, 0),
        Form.MAP,
        fields,
        ignored,
        new KeyPolicy(
            own.deniesUnknown() || answer.deniesUnknown,
            own.ignoresCase(),
            own.lastWins() || answer.lastWins),
        open ? new DialectSubclasses(annotations, bindings, type, answer) : null,
        shorthands(answer, type));
  }

  private static ClassDeclaration union(DialectClass answer, JavaType type) {
    Union.Style style = Objects.requireNonNull(answer.style);
    DialectUse use = new DialectUse(null, DialectTypes.useOf(type).dialect(), style.isApart());
    List<ClassDeclaration.Variant> variants = new ArrayList<>();
    List<List<String>> signatures = new ArrayList<>();
    int ifAbsent = -1;
    for (DialectClass.Variant each : answer.variants) {
      JavaType special =
          each.type() == type.rawType() ? type : Subtypes.specialise(type, each.type());
      if (special == null) {
        continue;
      }
      if (each.isDefault() && style != Union.Style.EXTERNAL) {
        ifAbsent = variants.size();
      }
      Union.Role role = each.isDefault() ? Union.Role.OTHER : Union.Role.TAGGED;
      List<Object> tags = List.copyOf(each.names());
      if (style == Union.Style.UNTAGGED) {
        signatures.add(each.names());
        role = Union.Role.TRIED;
        tags = List.of();
      }
      // Content that stands apart from its tag is a value like any other, and so may be a scalar or
      // a container. Any other content gets code of its own, which the tag is merged into.
      JavaType content = DialectTypes.declaredAs(Subtypes.bounded(special), use);
      variants.add(
          new ClassDeclaration.Variant(
              style.isApart() ? DialectTypes.marked(content, use) : content,
              tags,
              role,
              !style.isApart()));
    }
    return variants.isEmpty() && !answer.refusals.isEmpty()
        ? new Refused()
        : new AsUnion(style, answer.tag, "", String.class, variants, ifAbsent, true, signatures);
  }
}
