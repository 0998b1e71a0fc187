package dev.bytecodec.jackson;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.annotation.Annotation;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds annotations whose classes are missing at run time. Reflection leaves those out without a
 * word, so a model that outlives its Jackson jars would otherwise change its wire form.
 */
final class DroppedAnnotations {
  private static final Pattern DESCRIPTOR =
      Pattern.compile(
          "L((?:com/fasterxml|tools)/jackson/(databind/)?annotation/(?:Json|Enum|Jackson)\\w+);");

  private DroppedAnnotations() {}

  static void refuse(Subject subject) {
    for (Class<?> level : subject.levels) {
      StringBuilder files = new StringBuilder(classFile(level));
      for (Annotation mayBeBundle : subject.annotationsOf(level)) {
        files.append(classFile(mayBeBundle.annotationType()));
      }
      Matcher found = DESCRIPTOR.matcher(files);
      while (found.find()) {
        String name = found.group(1).replace('/', '.');
        String simpleName = name.substring(name.lastIndexOf('.') + 1);
        // A model may carry the annotations of both versions, and run with one.
        if (!isThere(name, level) && Mark.find(subject.marksOf(level), simpleName) == null) {
          subject.refuse(
              "@"
                  + simpleName
                  + " in "
                  + level.getSimpleName()
                  + " cannot be read, since "
                  + name
                  + " is missing; put "
                  + (found.group(2) == null ? "jackson-annotations" : "jackson-databind")
                  + " on the class path");
        }
      }
    }
  }

  /**
   * Returns the bytes of a class of the user's as characters, or none if its loader does not give
   * them.
   */
  private static String classFile(Class<?> type) {
    if (Subject.isJdk(type) || Mark.isJacksons(type)) {
      return "";
    }
    String path = "/" + type.getName().replace('.', '/') + ".class";
    try (InputStream file = type.getResourceAsStream(path)) {
      return file == null ? "" : new String(file.readAllBytes(), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean isThere(String name, Class<?> user) {
    try {
      Class.forName(name, false, user.getClassLoader());
      return true;
    } catch (ClassNotFoundException missing) {
      return false;
    }
  }
}
