package dev.bytecodec.flink.key;

import dev.bytecodec.annotation.Skip;
import dev.bytecodec.schema.Description;
import dev.bytecodec.schema.WireType;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;

/**
 * Finds what keeps equal keys of a type from having one hash code in every JVM, and one document.
 * It follows the hash codes that the compiler and the JDK define. One that the user wrote is taken
 * on trust, so what is wrong with its members is only a doubt.
 */
public final class KeyCheck {
  private final Set<Class<?>> variants = new HashSet<>();
  private final Set<List<Object>> seen = new HashSet<>();
  private final List<String> faults = new ArrayList<>();
  private final List<String> hashDoubts = new ArrayList<>();
  private final List<String> byteDoubts = new ArrayList<>();

  /** Checks a type, whose description names the subtypes that its registry knows. */
  public KeyCheck(Type type, Description description) {
    description.definitions().values().forEach(this::addVariants);
    visit(type, "key", false);
  }

  /** Returns the reasons why equal keys are sure not to find each other. */
  public List<String> faults() {
    return List.copyOf(faults);
  }

  /** Returns the reasons why a hash code of the user's may differ in another JVM. */
  public List<String> hashDoubts() {
    return List.copyOf(hashDoubts);
  }

  /** Returns the reasons why equal keys and equal documents may not go together. */
  public List<String> byteDoubts() {
    return List.copyOf(byteDoubts);
  }

  private void addVariants(WireType type) {
    for (var variant : type.variants()) {
      variants.add(variant.type().javaClass());
      addVariants(variant.type());
    }
  }

  /** A type variable is passed over here, since its argument is visited where that is given. */
  private void visit(Type type, String path, boolean trusted) {
    if (type instanceof Class<?> plain) {
      visitClass(plain, path, trusted);
    } else if (type instanceof GenericArrayType) {
      visitClass(Object[].class, path, trusted);
    } else if (type instanceof WildcardType wildcard) {
      visit(wildcard.getUpperBounds()[0], path, trusted);
    } else if (type instanceof ParameterizedType generic) {
      Class<?> raw = (Class<?>) generic.getRawType();
      visitClass(raw, path, trusted);
      // The user's class may have the argument as a mere marker, as in Id<Order>.
      Type[] arguments = generic.getActualTypeArguments();
      for (int i = 0; i < arguments.length; i++) {
        if (isLibrary(raw) || raw.isSealed() || mentions(raw, raw.getTypeParameters()[i])) {
          boolean byUser = !isLibrary(raw) && !raw.isInterface() && !hasImplicitHash(raw);
          visit(arguments[i], path + "[*]", trusted || byUser);
        }
      }
    }
  }

  private static boolean mentions(Class<?> owner, Type variable) {
    return Arrays.stream(owner.getDeclaredFields())
        .anyMatch(field -> mentions(field.getGenericType(), variable));
  }

  private static boolean mentions(Type type, Type variable) {
    return type.equals(variable)
        || (type instanceof ParameterizedType generic
            && Arrays.stream(generic.getActualTypeArguments())
                .anyMatch(a -> mentions(a, variable)));
  }

  private void visitClass(Class<?> type, String path, boolean trusted) {
    if (type.isPrimitive() || type == Object.class || !seen.add(List.of(type, trusted))) {
      return;
    }
    String subject = path + " is " + type.getSimpleName();
    if (type.isEnum()) {
      (trusted ? hashDoubts : faults)
          .add(subject + ", an enum, whose hash code differs in each JVM");
    } else if (type.isArray() || (type.isInterface() && Queue.class.isAssignableFrom(type))) {
      noteIdentity(subject + ", which is hashed by its identity", trusted);
    } else if (isUnordered(type)) {
      byteDoubts.add(subject + ", whose bytes depend on its order, and RocksDB compares bytes");
    } else if (!Modifier.isAbstract(type.getModifiers())) {
      visitConcrete(type, path, trusted);
    }
    if (!isLibrary(type) && !type.isEnum()) {
      subtypesOf(type).forEach(subtype -> visitClass(subtype, path, trusted));
    }
  }

  private void visitConcrete(Class<?> type, String path, boolean trusted) {
    if (method(type, "hashCode").getDeclaringClass() == Object.class
        || method(type, "equals", Object.class).getDeclaringClass() == Object.class) {
      noteIdentity(
          path + " is " + type.getSimpleName() + ", which lacks hashCode or equals", trusted);
      return;
    }
    for (Class<?> owner = type; !isLibrary(owner); owner = owner.getSuperclass()) {
      for (Field field : owner.getDeclaredFields()) {
        if ((field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0) {
          String member = path + "." + field.getName();
          if (hasImplicitHash(type) && field.isAnnotationPresent(Skip.class)) {
            byteDoubts.add(member + " counts for equality, but is not stored");
          }
          visit(field.getGenericType(), member, trusted || !hasImplicitHash(type));
        }
      }
    }
  }

  /** Under the user's own hash code, a made-up value shows whether identity counts. */
  private void noteIdentity(String fault, boolean trusted) {
    if (!trusted) {
      faults.add(fault);
    }
  }

  private List<Class<?>> subtypesOf(Class<?> type) {
    return type.isSealed()
        ? List.of(type.getPermittedSubclasses())
        : variants.stream().filter(type::isAssignableFrom).toList();
  }

  private static boolean isUnordered(Class<?> type) {
    return (Set.class.isAssignableFrom(type) && !SortedSet.class.isAssignableFrom(type))
        || (Map.class.isAssignableFrom(type) && !SortedMap.class.isAssignableFrom(type));
  }

  /** The compiler makes the method final, which people hardly do in a record. */
  private static boolean hasImplicitHash(Class<?> type) {
    return type.isRecord() && Modifier.isFinal(method(type, "hashCode").getModifiers());
  }

  private static boolean isLibrary(Class<?> type) {
    return type.getName().startsWith("java.")
        || type.getPackageName().equals("dev.bytecodec.value");
  }

  private static Method method(Class<?> type, String name, Class<?>... parameters) {
    try {
      return type.getMethod(name, parameters);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException("Every class has " + name, e);
    }
  }
}
