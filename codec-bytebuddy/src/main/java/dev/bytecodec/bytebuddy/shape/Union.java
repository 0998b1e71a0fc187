package dev.bytecodec.bytebuddy.shape;

import java.util.ArrayList;
import java.util.List;

/**
 * A type whose values are each one of several variants. It is always the body of a {@link Named}.
 *
 * @param tag the key of the tag, for the styles that have one
 * @param content the key of the content, for the adjacent style
 * @param tagClass {@code String}, {@code Long} or {@code Boolean}
 * @param variants the variants, in the order of trying
 * @param ifAbsent the index of the variant for an absent tag, or -1
 * @param declared whether a dialect declared it. If so, a variant without fields, or the one for
 *     unknown tags, is laid out like any other, and a field that has the tag's name is written in
 *     place of the tag
 * @param signatures the keys of each variant if the variant is deduced from the keys, and else
 *     empty
 */
public record Union(
    Class<?> javaClass,
    Style style,
    String tag,
    String content,
    Class<?> tagClass,
    List<Variant> variants,
    int ifAbsent,
    KeyPolicy policy,
    boolean declared,
    List<List<String>> signatures)
    implements Shape {

  /** Where the tag stands. */
  public enum Style {
    /** It is the only key of an object around the content. */
    EXTERNAL,
    /** It is one of the variant's fields. */
    INTERNAL,
    /** It is a field beside the content. */
    ADJACENT,
    /** There is none. */
    UNTAGGED,
    /**
     * It is the first element of a sequence, and the content is the second. Only dialects use it.
     */
    PAIR,
    /**
     * It is another field of the object that holds the value, and that object writes it. Only
     * dialects use it.
     */
    SIBLING;

    /**
     * Returns whether the tag stands apart from the content, which is then a value of any shape.
     */
    public boolean isApart() {
      return this == PAIR || this == SIBLING;
    }
  }

  /** How a variant is chosen. */
  public enum Role {
    /** By its tag. */
    TAGGED,
    /** By trying it. */
    TRIED,
    /** For any unknown tag. */
    OTHER
  }

  /**
   * One variant.
   *
   * @param name what messages call it
   * @param tags the tags that it is read under, of which the first is written
   */
  public record Variant(
      Class<?> javaClass, String name, List<Object> tags, Role role, Shape shape) {}

  /** Returns the tag that each tagged variant is written with, as text. */
  public List<String> knownTags() {
    List<String> tags = new ArrayList<>();
    for (Variant variant : variants) {
      if (variant.role() == Role.TAGGED) {
        tags.add(variant.tags().get(0).toString());
      }
    }
    return tags;
  }

  @Override
  public List<Shape> parts() {
    List<Shape> parts = new ArrayList<>();
    for (Variant variant : variants) {
      parts.add(variant.shape());
    }
    return parts;
  }
}
