package dev.bytecodec.avro.layout;

import dev.bytecodec.schema.Tagging;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The variants of a sealed type, which are branches of each union that holds that type. */
public final class Sealed {
  public final Tagging tagging;
  public final List<Node> variants = new ArrayList<>();

  /** The variants that one tag is enough to choose, under each of their tags. */
  public final Map<Object, Node> byTag = new HashMap<>();

  /** The place of an internal or adjacent tag, while it is not known which variant follows. */
  public final Field tagPlace = Field.holding(Node.NONE, Node.NONE);

  /** The variant of an object without a tag. */
  public @Nullable Node untagged;

  /** The branch of the {@code @Other} variant, if that holds its whole document as any value. */
  public @Nullable Node keeper;

  /** The tag of the {@code @Other} variant, if that keeps nothing. */
  public @Nullable Object otherTag;

  public Sealed(Tagging tagging) {
    this.tagging = tagging;
  }

  /** Returns whether the tag is the key of the content. */
  public boolean isExternal() {
    return tagging.style() == Tagging.Style.EXTERNAL;
  }
}
