package dev.bytecodec.examples.manual;

import dev.bytecodec.Codecs;
import dev.bytecodec.DefinitionException;
import dev.bytecodec.annotation.Rename;
import java.util.List;

/** A type that is refused, with every reason. */
final class Unbindable {
  record Job(List<Step> steps, Thread owner) {}

  record Step(@Rename("id") int number, int id) {}

  public static void main(String[] args) {
    try {
      Codecs.get(Job.class);
    } catch (DefinitionException e) {
      System.out.println(e.getMessage());
    }
  }

  private Unbindable() {}
}
