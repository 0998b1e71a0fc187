package dev.bytecodec.bench.fork;

import dev.bytecodec.bench.check.Task;
import dev.bytecodec.bench.contender.Contenders;
import dev.bytecodec.bench.contender.Direction;
import dev.bytecodec.bench.contender.Style;
import dev.bytecodec.bench.workload.Workload;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Prints the mean deep size of ByteCodec's results on a workload, spare room in lists included. The
 * sizes are those of HotSpot with compressed pointers, which is what the forks run with.
 */
public final class ResultSize {
  /** The flags that let it look into strings and collections. */
  public static final List<String> FLAGS =
      List.of(
          "--add-opens=java.base/java.lang=ALL-UNNAMED",
          "--add-opens=java.base/java.util=ALL-UNNAMED");

  private static final int OBJECT_HEADER = 12;
  private static final int ARRAY_HEADER = 16;
  private static final int ALIGNMENT = 8;
  private static final int INT_OR_POINTER = 4;
  private static final Map<Class<?>, Integer> OTHER_WIDTHS =
      Map.of(
          boolean.class,
          1,
          byte.class,
          1,
          char.class,
          2,
          short.class,
          2,
          long.class,
          8,
          double.class,
          8);

  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  private ResultSize() {}

  /** Takes the direction and the workload. */
  public static void main(String[] args) throws IOException, IllegalAccessException {
    Task task =
        Task.of(
            Workload.named(args[1], Workload.corpusFromProperty()),
            Contenders.named(Contenders.SUBJECT),
            Direction.valueOf(args[0]),
            Style.RECORDS);
    double total = 0;
    for (int i = 0; i < task.count(); i++) {
      total += (double) of(task.step().on(i), task.step().on(i));
    }
    System.out.println(total / task.count());
  }

  /** Returns the size of a result, less what a second one shares with it: those are constants. */
  static long of(Object result, Object second) throws IllegalAccessException {
    ResultSize walk = new ResultSize();
    walk.unseenBytes(second);
    return walk.unseenBytes(result);
  }

  private long unseenBytes(@Nullable Object object) throws IllegalAccessException {
    if (object == null || object instanceof Enum<?> || !seen.add(object)) {
      return 0;
    }
    return object.getClass().isArray() ? arrayBytes(object) : objectBytes(object);
  }

  private long arrayBytes(Object array) throws IllegalAccessException {
    long bytes =
        aligned(ARRAY_HEADER + Array.getLength(array) * width(array.getClass().getComponentType()));
    if (array instanceof Object[] elements) {
      for (Object element : elements) {
        bytes += unseenBytes(element);
      }
    }
    return bytes;
  }

  private long objectBytes(Object object) throws IllegalAccessException {
    long own = OBJECT_HEADER;
    long held = 0;
    for (Class<?> type = object.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          own += width(field.getType());
          if (!field.getType().isPrimitive()) {
            field.setAccessible(true);
            held += unseenBytes(field.get(object));
          }
        }
      }
    }
    return aligned(own) + held;
  }

  private static long width(Class<?> type) {
    return OTHER_WIDTHS.getOrDefault(type, INT_OR_POINTER);
  }

  private static long aligned(long bytes) {
    return (bytes + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
  }
}
