package dev.bytecodec.bytebuddy.runtime;

import dev.bytecodec.bytebuddy.shape.Construction;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * What a class's own initialiser gives one field. It is read from an instance that is made for the
 * purpose. That happens at the first use and not when the codec is made, since a class may make its
 * codec before its static fields are set.
 */
public final class InitialValue {
  private final Construction creator;
  private final Member getter;
  private volatile boolean learnt;
  private volatile @Nullable Object value;

  /** Makes one for a creator without parameters, and a field or getter. Both have been opened. */
  public InitialValue(Construction creator, Member getter) {
    this.creator = creator;
    this.getter = getter;
  }

  /** Returns the value, which must not be changed, or {@code ifNull}. */
  public @Nullable Object orElse(@Nullable Object ifNull) throws Throwable {
    if (!learnt) {
      Object spare =
          creator instanceof Construction.Call call
              ? WideCalls.create(call.executable(), new Object[0])
              : Construction.Impossible.fail();
      value = getter instanceof Field field ? field.get(spare) : ((Method) getter).invoke(spare);
      learnt = true;
    }
    Object known = value;
    return known != null ? known : ifNull;
  }
}
