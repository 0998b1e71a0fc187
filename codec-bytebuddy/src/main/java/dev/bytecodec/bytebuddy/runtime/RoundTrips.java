package dev.bytecodec.bytebuddy.runtime;

import dev.bytecodec.Ignored;
import dev.bytecodec.carry.Attachments;
import dev.bytecodec.carry.CallerState;
import dev.bytecodec.spi.WireWriter;
import dev.bytecodec.spi.WriteFailure;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;

/**
 * Refuses an instance of a subclass for a caller that needs the value itself back, as Flink does
 * between two operators. Such a caller gives {@link Ignored#REFUSE} to {@code Codec.withState}.
 * However the instance is written, it would be read as the declared class.
 */
public final class RoundTrips {
  /** A subclass that has only constructors, such as a preset, is all there in its parent. */
  private static final ClassValue<Boolean> HAS_MEMBERS =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          for (Field field : type.getDeclaredFields()) {
            if (!field.isSynthetic()
                && (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0) {
              return true;
            }
          }
          for (Method method : type.getDeclaredMethods()) {
            if (!method.isSynthetic()
                && (method.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE)) == 0) {
              return true;
            }
          }
          return false;
        }
      };

  private RoundTrips() {}

  /**
   * Fails if the caller asked for that, and the value has members that its declared class lacks.
   */
  public static void check(WireWriter out, Class<?> declared, Object value) {
    CallerState state = Attachments.callerState(out);
    if (state == null || !state.holds(Ignored.REFUSE)) {
      return;
    }
    for (Class<?> type = value.getClass();
        type != declared && declared.isAssignableFrom(type);
        type = type.getSuperclass()) {
      if (HAS_MEMBERS.get(type)) {
        String name = declared.getSimpleName();
        throw new WriteFailure(
            value.getClass().getName()
                + " would be read back as "
                + name
                + ", without its own members; seal "
                + name
                + ", or register its subclasses with subtypes()");
      }
    }
  }
}
