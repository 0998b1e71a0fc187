package dev.bytecodec.kit.untyped;

import dev.bytecodec.kit.tree.Fault;
import dev.bytecodec.kit.tree.HeapBudget;
import dev.bytecodec.schema.WireField;
import dev.bytecodec.schema.WireType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that the input has under one name, which a type may take as text, as an object or as a list.
 * A method returns null if the part cannot be taken in that way. Two parts are equal if they stand
 * for the same input.
 */
public interface Part {
  /** What a part is where no type says. */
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

  /** Returns what it is where no type says. */
  Look look();

  /** Returns a part for each time that the name is given. */
  List<Part> occurrences();

  /** Returns it as text. A null has text if the format lets it stand for the empty string. */
  @Nullable String text();

  /** Returns it as an object, if the budget has room. All that has the same key is one member. */
  @Nullable List<Member> members(Keys keys, HeapBudget budget);

  /**
   * Returns it as a list, if the budget has room.
   *
   * @param element the type of the items, or null for a tuple or where no type says
   */
  @Nullable List<Part> items(@Nullable WireType element, HeapBudget budget);

  /** Returns what is wrong with the input after all that this part holds, if anything. */
  @Nullable Fault fault();
}
