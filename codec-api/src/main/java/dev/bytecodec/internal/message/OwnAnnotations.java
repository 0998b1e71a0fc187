package dev.bytecodec.internal.message;

import java.util.List;
import java.util.Map;

/** The format of one type, if that format has annotations of its own. */
public interface OwnAnnotations {
  /**
   * Returns, for each class, a sentence about each of those annotations that has no effect. The
   * registry warns of them or refuses them, as it does for its own.
   *
   * @param mixIns for a class, the one whose annotations it takes
   */
  Map<Class<?>, List<String>> withoutEffect(Map<Class<?>, Class<?>> mixIns);
}
