package dev.bytecodec.internal.engine;

import dev.bytecodec.annotation.With;
import java.lang.annotation.Annotation;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/**
 * A thread-safe map from types to values that keeps no class loader alive.
 *
 * <p>A value refers to the classes in its type and to this library, so it is stored with whichever
 * of them is unloaded first:
 *
 * <ul>
 *   <li>in this object, if every class comes from this library's loader or an ancestor of it;
 *   <li>with one class of the type, its anchor, if the others come from that class's loader or from
 *       ancestors of it;
 *   <li>weakly, if the type mixes unrelated loaders. The value then stays while someone uses it.
 * </ul>
 *
 * <p>A value must not refer to its cache, or an anchor would keep both.
 *
 * @param <V> the type of the values
 */
public final class TypeCache<V> {
  private static final Class<?> LIBRARY = TypeCache.class;

  /** In both maps, a plain type has its class as the key, so that a look-up allocates nothing. */
  private final ConcurrentMap<Object, V> local = new ConcurrentHashMap<>();

  /** It is made with the first value that needs an anchor, which most programs never have. */
  private volatile @Nullable Anchored<V> anchored;

  /** The values refer to the key that they were stored under, which keeps the entry. */
  private final Map<JavaType, WeakReference<V>> mixed =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** Returns the value for a class without type arguments, or null. It allocates nothing. */
  public @Nullable V get(Class<?> type) {
    V value = local.get(type);
    if (value != null) {
      return value;
    }
    Class<?> anchor = type;
    while (anchor.isArray()) {
      anchor = anchor.getComponentType();
    }
    Anchored<V> others = anchored;
    return others == null ? null : others.get(anchor).get(type);
  }

  /** Returns the value for a type, or null. */
  public @Nullable V get(JavaType type) {
    Map<Object, V> home = home(type);
    if (home != null) {
      return home.get(key(type));
    }
    WeakReference<V> reference = mixed.get(type);
    return reference == null ? null : reference.get();
  }

  /** Stores a value unless the type has one, and returns the one that it has now. */
  public V putIfAbsent(JavaType type, V value) {
    ConcurrentMap<Object, V> home = home(type);
    V first = home != null ? home.putIfAbsent(key(type), value) : get(type);
    if (home == null && first == null) {
      mixed.remove(type);
      mixed.put(type, new WeakReference<>(value));
    }
    return first != null ? first : value;
  }

  private static Object key(JavaType type) {
    return type.isPlain() ? type.rawType() : type;
  }

  private @Nullable ConcurrentMap<Object, V> home(JavaType type) {
    Class<?> anchor = anchor(type, LIBRARY);
    return anchor == null ? null : anchor == LIBRARY ? local : anchored().get(anchor);
  }

  private Anchored<V> anchored() {
    Anchored<V> known = anchored;
    return known != null ? known : makeAnchored();
  }

  private synchronized Anchored<V> makeAnchored() {
    if (anchored == null) {
      anchored = new Anchored<>();
    }
    return anchored;
  }

  /** Returns the shortest-lived of {@code soFar} and the type's classes, or null if none is. */
  private static @Nullable Class<?> anchor(JavaType type, Class<?> soFar) {
    Class<?> anchor = type.rawType().isArray() ? soFar : younger(soFar, type.rawType());
    for (Annotation annotation : type.annotations()) {
      anchor =
          younger(
              anchor, annotation instanceof With with ? with.value() : annotation.annotationType());
    }
    for (int i = 0; anchor != null && i < type.arguments().size(); i++) {
      anchor = anchor(type.argument(i), anchor);
    }
    return anchor;
  }

  private static @Nullable Class<?> younger(@Nullable Class<?> anchor, Class<?> other) {
    if (anchor == null || outlives(other, anchor) || outlives(other, LIBRARY)) {
      return anchor;
    }
    return anchor == LIBRARY || outlives(anchor, other) ? other : null;
  }

  private static boolean outlives(Class<?> elder, Class<?> younger) {
    ClassLoader wanted = elder.getClassLoader();
    ClassLoader loader = younger.getClassLoader();
    while (loader != null && loader != wanted) {
      loader = loader.getParent();
    }
    return loader == wanted;
  }

  private static final class Anchored<V> extends ClassValue<ConcurrentMap<Object, V>> {
    @Override
    protected ConcurrentMap<Object, V> computeValue(Class<?> anchor) {
      return new ConcurrentHashMap<>();
    }
  }
}
