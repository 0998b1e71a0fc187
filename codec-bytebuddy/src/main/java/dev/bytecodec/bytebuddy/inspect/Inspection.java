package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.bytebuddy.adapter.BindingLookup;
import dev.bytecodec.bytebuddy.shape.LiteralDefault;
import dev.bytecodec.bytebuddy.shape.Named;
import dev.bytecodec.bytebuddy.shape.ScalarKind;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.engine.Settings;
import dev.bytecodec.internal.engine.Warnings;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One walk over a type and all that it reaches. It decides which kind of shape each type gets. */
public final class Inspection {
  /** No one writes a type this large; one that gets here grows each time it refers to itself. */
  private static final int MAX_TYPE_SIZE = 200;

  static final String VALUE_PACKAGE = "dev.bytecodec.value";

  /** The types that earlier inspections found sound. */
  public interface Known {
    /** Returns the shape of a type, or null. */
    @Nullable Named find(JavaType type);
  }

  /** A default spelled as text, which can be checked only once its shape has been generated. */
  public record PendingLiteral(LiteralDefault literal, Site site) {}

  final Settings settings;
  final Annotations annotations;
  final BindingLookup bindings;
  final Constraints constraints = new Constraints(this);

  /** Null without a dialect, so that none of its classes is loaded. */
  final @Nullable Declarations declarations;

  private final Known known;
  private final List<String> faults = new ArrayList<>();
  private final Map<JavaType, Shape> shapes = new HashMap<>();
  private final Map<JavaType, Named> named = new HashMap<>();
  private final Set<JavaType> open = new HashSet<>();
  private final Set<Class<?>> openKeys = new HashSet<>();
  private final List<Named> pending = new ArrayList<>();
  private final Map<Named, Site> sites = new HashMap<>();
  private final List<PendingLiteral> literals = new ArrayList<>();
  private final Map<Class<?>, Set<String>> ignored = new LinkedHashMap<>();
  private final Set<Class<?>> noticed = new HashSet<>();
  private boolean endless;

  /** Makes an inspection for one call of {@link #inspect}. */
  public Inspection(Settings settings, Known known, BindingLookup bindings) {
    this.settings = settings;
    this.annotations = new Annotations(settings);
    this.known = known;
    this.bindings = bindings;
    this.declarations = settings.dialect() == null ? null : new Declarations(this);
  }

  /** Returns the shape of a type, which is sound if there are no {@link #faults}. */
  public Shape inspect(JavaType type) {
    JavaType document = declarations == null ? type : DeclaredUse.PLAIN.on(type);
    Shape root = shapeOf(plainMayBeNull(document), Site.root(faults));
    List<Named> inspected = new ArrayList<>();
    // Depth first, in the order of the fields, without a stack frame for each type on the way.
    while (!pending.isEmpty() && !endless) {
      Named next = pending.remove(pending.size() - 1);
      int others = pending.size();
      NamedInspector.inspect(this, next, Objects.requireNonNull(sites.get(next)));
      Collections.reverse(pending.subList(others, pending.size()));
      inspected.add(next);
    }
    for (Named each : inspected) {
      NamedInspector.checkPlan(each, Objects.requireNonNull(sites.get(each)));
    }
    return root;
  }

  /** Returns everything that was found wrong, each with its place. */
  public List<String> faults() {
    return faults;
  }

  /** Logs what is ignored. It is for a type that has been bound. */
  public void logWarnings() {
    for (Map.Entry<Class<?>, Set<String>> each : ignored.entrySet()) {
      Warnings.log(settings, each.getKey(), each.getValue());
    }
  }

  /** Notes that something in a class has no effect. The registry says whether that is a fault. */
  void ignore(Class<?> owner, String reason, Site site) {
    if (settings.refusesIgnored()) {
      site.refuse(owner.getSimpleName() + ": " + reason);
    } else if (settings.noticesIgnored()) {
      ignored.putIfAbsent(owner, new LinkedHashSet<>());
      Objects.requireNonNull(ignored.get(owner)).add(reason);
    }
  }

  /**
   * Notes the annotations in a class that have no effect: those of other binders, and misplaced
   * ones of this library's. A class without annotations loads none of the code for that.
   *
   * @param shape how the class is bound, or null if that is by the dialect's rules
   */
  void noticeIgnored(JavaType type, @Nullable Shape shape, Site site) {
    Class<?> raw = type.rawType();
    if (!settings.noticesIgnored() || !noticed.add(raw)) {
      return;
    }
    List<Annotation> all = new ArrayList<>();
    for (AnnotatedElement element : annotations.elementsOf(raw)) {
      all.addAll(annotations.of(element));
    }
    List<String> reasons = new ArrayList<>(annotations.unusedInMixIns(raw));
    if (Annotations.hasForeign(all)) {
      reasons.addAll(
          OtherBinders.ignored(all, declarations == null ? null : declarations.of(type, site)));
    }
    if (shape != null && Annotations.hasOurs(all)) {
      reasons.addAll(new Placements(annotations, raw, shape.unchecked()).misplaced());
    }
    for (String reason : reasons) {
      ignore(raw, reason, site);
    }
  }

  /** Returns the defaults that are yet to be checked. */
  public List<PendingLiteral> literals() {
    return literals;
  }

  /** Returns the static methods of a name and arity in a class, its supertypes and its mix-in. */
  List<Method> staticMethods(Class<?> owner, String name, int parameterCount) {
    List<Method> found = Reflection.methods(owner, name, parameterCount, true);
    Class<?> mixIn = settings.mixIns().get(owner);
    if (mixIn != null) {
      found.addAll(0, Reflection.methods(mixIn, name, parameterCount, true));
    }
    return found;
  }

  LiteralDefault literal(String text, JavaType type, Shape shape, Site site) {
    LiteralDefault literal = new LiteralDefault(text, type, shape);
    literals.add(new PendingLiteral(literal, site));
    return literal;
  }

  /**
   * Returns the type of a field, with the nullness that the registry and its constraints give it.
   */
  JavaType asField(JavaType type) {
    boolean nullable =
        type.isNullable() || (settings.nullableByDefault() && !type.rawType().isPrimitive());
    return type.withNullable(nullable && !constraints.refuseNull(type));
  }

  /**
   * Returns the type of an element or map value of a container, which hands on some of its
   * annotations.
   */
  JavaType asContent(JavaType container, JavaType content) {
    return asField(plainMayBeNull(Uses.handOn(this, container, content)));
  }

  /** Null is plain data like any other, so only a field of type {@code Object} has to allow it. */
  private static JavaType plainMayBeNull(JavaType type) {
    return type.rawType() == Object.class ? type.withNullable(true) : type;
  }

  /** Equal types get the same shape, so that the generator can share their code. */
  Shape shapeOf(JavaType type, Site site) {
    Shape shape = shapes.get(type);
    if (shape != null) {
      return shape;
    }
    if (type.size() > MAX_TYPE_SIZE) {
      endless = true;
      return site.unbindable(
          type,
          type.rawType().getSimpleName() + " refers to itself with ever larger type arguments");
    }
    if (!open.add(type)) {
      return site.unbindable(
          type, type + " is a collection or map of itself; put a record in between");
    }
    int faultsBefore = faults.size();
    shape = Uses.inspect(this, type, site);
    open.remove(type);
    if (faults.size() == faultsBefore && !Constraints.namesMethod(type)) {
      shapes.put(type, shape);
    }
    return shape;
  }

  /** Returns the shape of a type that is not null and has no adapter. */
  Shape classify(JavaType type, Site site) {
    Class<?> raw = type.rawType();
    ScalarKind scalar = ScalarKind.of(raw);
    if (scalar != null) {
      Shape shape = new Shape.Scalar(raw, scalar);
      if (settings.mixIns().containsKey(raw)) {
        noticeIgnored(type, shape, site);
      }
      return shape;
    }
    Shape declared = declarations == null ? null : declarations.shapeOf(type, site);
    if (declared != null) {
      return declared;
    }
    if (raw.isArray()) {
      return new Shape.Array(raw, shapeOf(asContent(type, type.argument(0)), site));
    }
    if (Enum.class.isAssignableFrom(raw) && raw != Enum.class && !isValueType(raw)) {
      return EnumInspector.inspect(this, type, false, site);
    }
    // A mix-in on Object is for the classes that extend it.
    boolean plainData = raw == Object.class && !annotations.isUnion(raw);
    if (plainData || (Reflection.isJdk(raw) ? annotations.isPlainJdk(raw) : isValueType(raw))) {
      return Containers.isContainer(raw)
          ? Containers.inspect(this, type, site)
          : BuiltIns.inspect(this, type, site);
    }
    if (Containers.isContainer(raw) && !NamedInspector.hasOwnForm(annotations, raw)) {
      Shape container = Containers.inspect(this, type, site);
      noticeIgnored(type, container, site);
      return container;
    }
    return named(type.bare(), site);
  }

  static boolean isValueType(Class<?> raw) {
    return raw.getPackageName().equals(VALUE_PACKAGE);
  }

  /** Returns the shape of a type that gets a class of its own, and is inspected later. */
  Shape named(JavaType type, Site site) {
    if (Constraints.namesMethod(type)) {
      return site.unbindable(
          type, "@Check cannot stand on an argument of " + type + "; check that type as a whole");
    }
    Named shape = named.containsKey(type) ? named.get(type) : known.find(type);
    if (shape == null) {
      shape = postponed(new Named(type, true), site);
    }
    named.put(type, shape);
    return shape;
  }

  /**
   * Notes that a type is being inspected as a map key. Returns false if it already is, and so is a
   * key of itself.
   */
  boolean beginKey(JavaType type) {
    return openKeys.add(type.rawType());
  }

  void endKey(JavaType type) {
    openKeys.remove(type.rawType());
  }

  /** Returns the shape of a concrete class as one variant of its own union. */
  Shape ownVariant(JavaType type, Site site) {
    return postponed(new Named(type, false), site);
  }

  private Named postponed(Named shape, Site site) {
    pending.add(shape);
    sites.put(shape, site);
    return shape;
  }
}
