package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.bytebuddy.adapter.BindingLookup;
import dev.bytecodec.bytebuddy.inspect.annotated.AnnotationReader;
import dev.bytecodec.bytebuddy.inspect.declaration.DeclarationReader;
import dev.bytecodec.bytebuddy.inspect.dialect.DialectReader;
import dev.bytecodec.bytebuddy.inspect.dialect.DialectTypes;
import dev.bytecodec.bytebuddy.inspect.reflect.Annotations;
import dev.bytecodec.bytebuddy.inspect.reflect.Constraints;
import dev.bytecodec.bytebuddy.inspect.reflect.MixIns;
import dev.bytecodec.bytebuddy.inspect.reflect.Site;
import dev.bytecodec.bytebuddy.plan.Planner;
import dev.bytecodec.bytebuddy.shape.Absence;
import dev.bytecodec.bytebuddy.shape.LiteralDefault;
import dev.bytecodec.bytebuddy.shape.Named;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.shape.Struct;
import dev.bytecodec.bytebuddy.shape.StructField;
import dev.bytecodec.bytebuddy.shape.Union;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.engine.Settings;
import dev.bytecodec.internal.engine.Warnings;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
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

/**
 * One walk over a type and all that it reaches. It keeps the shapes and the faults that are found.
 */
public final class Inspection {
  /**
   * The most classes that a type may be spelt with. It stops a generic type whose arguments grow
   * each time it refers to itself.
   */
  private static final int MAX_TYPE_SIZE = 200;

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
  final Constraints constraints;
  final DeclarationReader annotationReader;

  /** The classes that are being inspected as map keys, one inside another. */
  final Set<Class<?>> openKeys = new HashSet<>();

  /** The sources of declarations, in the order in which they are asked. */
  private final List<DeclarationReader> readers = new ArrayList<>();

  private final Known known;
  private final List<String> faults = new ArrayList<>();
  private final Map<JavaType, Shape> shapes = new HashMap<>();
  private final Map<JavaType, Named> named = new HashMap<>();

  /** The types whose shapes are being made, one inside another. */
  private final Set<JavaType> open = new HashSet<>();

  /** The named types that have no body yet. */
  private final List<Named> pending = new ArrayList<>();

  private final Map<Named, Site> sites = new HashMap<>();
  private final List<PendingLiteral> literals = new ArrayList<>();
  private final Map<Class<?>, Set<String>> ignored = new LinkedHashMap<>();
  private final Set<Class<?>> searchedForIgnored = new HashSet<>();
  private boolean growsWithoutEnd;

  /** Makes an inspection for one call of {@link #inspect}. */
  public Inspection(Settings settings, Known known, BindingLookup bindings) {
    this.settings = settings;
    this.annotations = new Annotations(settings);
    this.known = known;
    this.bindings = bindings;
    this.constraints = new Constraints(annotations);
    this.annotationReader = new AnnotationReader(annotations, constraints);
    if (settings.dialect() != null) {
      readers.add(new DialectReader(annotations, constraints, bindings));
    }
    readers.add(annotationReader);
  }

  /** Returns the shape of a type, which is sound if there are no {@link #faults}. */
  public Shape inspect(JavaType type) {
    JavaType document = settings.dialect() == null ? type : DialectTypes.document(type);
    Shape root = shapeOf(TypeInspector.plainMayBeNull(document), Site.root(faults));
    List<Named> inspected = new ArrayList<>();
    // Depth first, in the order of the fields, without a stack frame for each type on the way.
    while (!pending.isEmpty() && !growsWithoutEnd) {
      Named next = pending.remove(pending.size() - 1);
      int others = pending.size();
      define(next, Objects.requireNonNull(sites.get(next)));
      Collections.reverse(pending.subList(others, pending.size()));
      inspected.add(next);
    }
    for (Named each : inspected) {
      checkPlan(each, Objects.requireNonNull(sites.get(each)));
    }
    return root;
  }

  /** Gives a named type its body, unless something is wrong with the type itself. */
  private void define(Named shape, Site site) {
    int faultsBefore = faults.size();
    try {
      DeclarationReader reader = readerOrAnnotations(shape.type(), site);
      Shape body = new ClassInspector(this, reader, shape.type(), site).body(shape);
      shape.define(faults.size() == faultsBefore ? body : null);
    } catch (TypeNotPresentException | NoClassDefFoundError e) {
      site.refuse(shape.type() + " refers to a class that cannot be loaded: " + e.getMessage());
    }
  }

  /**
   * Once every type has its body: refuses one whose flattened fields or variants cannot be laid
   * out.
   */
  private static void checkPlan(Named shape, Site site) {
    Shape body = shape.body().unchecked();
    boolean merges = false;
    if (body instanceof Struct struct) {
      for (StructField field : struct.fields()) {
        merges |= field.flattened();
      }
    } else {
      merges = body instanceof Union;
    }
    if (merges) {
      for (String fault : Planner.faults(shape)) {
        site.refuse(fault);
        shape.define(null);
      }
    }
  }

  /** Returns everything that was found wrong, each with its place. */
  public List<String> faults() {
    return faults;
  }

  /** Logs what is ignored. It is called only once the type has been bound. */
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
   */
  void noticeIgnored(DeclarationReader reader, JavaType type, Shape shape, Site site) {
    Class<?> raw = type.rawType();
    if (!settings.noticesIgnored() || annotations.isPlainJdk(raw) || !searchedForIgnored.add(raw)) {
      return;
    }
    List<Annotation> all = new ArrayList<>();
    for (AnnotatedElement element : annotations.elementsOf(raw)) {
      all.addAll(annotations.of(element));
    }
    List<String> reasons = new ArrayList<>();
    if (!settings.mixIns().isEmpty()) {
      reasons.addAll(new MixIns(annotations).unused(raw));
    }
    if (Annotations.hasForeign(all)) {
      reasons.addAll(OtherBinders.ignored(all, readers, type, site));
    }
    if (Annotations.hasOurs(all)) {
      reasons.addAll(reader.misplacedAnnotations(raw, shape.unchecked()));
    }
    for (String reason : reasons) {
      ignore(raw, reason, site);
    }
  }

  /** Returns the defaults that are yet to be checked. */
  public List<PendingLiteral> literals() {
    return literals;
  }

  /** Returns the absence of a field whose default is text. The text is checked later. */
  Absence defaultFromText(String text, JavaType type, Shape shape, Site site) {
    LiteralDefault literal = new LiteralDefault(text, type, shape);
    literals.add(new PendingLiteral(literal, site));
    return literal.asAbsence();
  }

  /** Equal types get the same shape, so that the generator can share their code. */
  Shape shapeOf(JavaType type, Site site) {
    Shape shape = shapes.get(type);
    if (shape != null) {
      return shape;
    }
    if (type.size() > MAX_TYPE_SIZE) {
      growsWithoutEnd = true;
      return site.unbindable(
          type,
          type.rawType().getSimpleName() + " refers to itself with ever larger type arguments");
    }
    if (!open.add(type)) {
      return site.unbindable(
          type, type + " is a collection or map of itself; put a record in between");
    }
    int faultsBefore = faults.size();
    shape = TypeInspector.inspect(this, type, site);
    open.remove(type);
    if (faults.size() == faultsBefore && !Constraints.hasCheck(type)) {
      shapes.put(type, shape);
    }
    return shape;
  }

  /** Returns the first reader that declares a class, or null. */
  @Nullable DeclarationReader readerOf(JavaType type, Site site) {
    for (DeclarationReader reader : readers) {
      if (reader.declares(type, site)) {
        return reader;
      }
    }
    return null;
  }

  /** Returns the reader for a class that has to be declared. */
  DeclarationReader readerOrAnnotations(JavaType type, Site site) {
    return Objects.requireNonNullElse(readerOf(type, site), annotationReader);
  }

  /** Returns the shape of a type that gets a class of its own, and is inspected later. */
  Shape named(JavaType type, Site site) {
    if (Constraints.hasCheck(type)) {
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

  /** Returns the shape of a class as a variant, without the variants that it has itself. */
  Shape ownVariant(JavaType type, Site site) {
    return postponed(new Named(type, false), site);
  }

  private Named postponed(Named shape, Site site) {
    pending.add(shape);
    sites.put(shape, site);
    return shape;
  }
}
