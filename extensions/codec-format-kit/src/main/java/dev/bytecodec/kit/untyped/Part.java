package dev.bytecodec.kit.untyped;

import dev.bytecodec.kit.tree.FaultNode;
import dev.bytecodec.kit.tree.HeapBudget;
import dev.bytecodec.schema.WireField;
import dev.bytecodec.schema.WireType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A piece of input that a type may take as text, as an object or as a list. It is the whole
 * document, one item of a list, or all that the input has under one name. A format implements this
 * over what it has parsed, for a {@link Shaper} to call.
 *
 * <p>A method returns null if the part cannot be taken in that way, and may be called many times.
 * Two parts must be equal if they stand for the same input, since results are remembered by part.
 */
public interface Part {
  /** What a part is taken for where its type is unknown, as inside a {@code Value}. */
  enum Look {
    /** Null. */
    NULL,
    /** Text, which is a number or boolean if it is spelled as one. */
    PLAIN,
    /** Text that is marked as a string. */
    QUOTED,
    /** A list. */
    LIST,
    /** An object. */
    OBJECT
  }

  /**
   * One entry of an object.
   *
   * @param start the place of the key
   * @param field the field that the key names, if any
   */
  record Member(String key, int start, @Nullable WireField field, Part value) {}

  /** Returns the index in the source at which a problem with this part is shown. */
  int start();

  /** Returns the index in the source at which something that it lacks is shown. */
  int end();

  /** Returns what this part is taken for where its type is unknown. */
  Look look();

  /** Returns a part for each time that the name is given in the input. There is at least one. */
  List<Part> occurrences();

  /** Returns it as text. A null has text if the format lets it stand for the empty string. */
  @Nullable String text();

  /**
   * Returns the entries of this part as an object with these keys. All the input under one key, or
   * under the aliases of one field, is one member.
   *
   * @param budget where to {@link HeapBudget#requireRoom} for a large result
   */
  @Nullable List<Member> members(ObjectKeys keys, HeapBudget budget);

  /**
   * Returns the items of this part as a list.
   *
   * @param element the type of the items, or null for a tuple or where the type is unknown
   * @param budget where to {@link HeapBudget#requireRoom} for a large result
   */
  @Nullable List<Part> items(@Nullable WireType element, HeapBudget budget);

  /** Returns what is wrong with the input after all that this part holds, if anything. */
  @Nullable FaultNode fault();
}
