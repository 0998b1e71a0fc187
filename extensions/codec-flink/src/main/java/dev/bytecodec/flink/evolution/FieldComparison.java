package dev.bytecodec.flink.evolution;

import dev.bytecodec.flink.evolution.StoredType.Field;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compares the fields of one stored struct or tuple with those of the current one. */
final class FieldComparison {
  private final TypeComparison types;
  private final Changes changes;
  private final StoredType was;
  private final StoredType is;
  private final String path;

  /** The stored field that each current one reads, by the current name, in the stored order. */
  private final Map<String, Field> sources = new LinkedHashMap<>();

  FieldComparison(TypeComparison types, StoredType was, StoredType is, String path) {
    this.types = types;
    this.changes = types.changes;
    this.was = was;
    this.is = is;
    this.path = path;
  }

  /**
   * Matches the fields of structs.
   *
   * @param renamed the current key for a stored one, where that key is the tag of a variant
   */
  void byName(Map<String, String> renamed) {
    List<Field> unmatched = new ArrayList<>();
    for (Field field : was.writtenFields()) {
      Field reader = readerOf(renamed.getOrDefault(field.name(), field.name()));
      if (reader == null) {
        unmatched.add(field);
      } else {
        match(field, reader);
      }
    }
    unmatched.forEach(this::removed);
    noteAdded();
    List<String> order =
        is.fields().stream().map(Field::name).filter(sources::containsKey).toList();
    if (!order.equals(List.copyOf(sources.keySet()))) {
      changes.rewrite(path, "the fields are in another order");
    }
    if (was.element() != null && is.element() != null) {
      types.compareEntries(was, is, path);
    } else if (was.element() != null) {
      leaveBehind(path, "the flattened map was removed");
    }
  }

  /** Matches the elements of tuples. Avro alone stores their names, and goes by them too. */
  void byPosition() {
    List<Field> written = was.writtenFields();
    for (int i = 0; i < written.size(); i++) {
      Field field = written.get(i);
      Field named = readerOf(field.name());
      Field placed = i < is.fields().size() ? is.fields().get(i) : null;
      if (placed == null || (named != null && !named.equals(placed))) {
        changes.refuse(at(field), "it was moved in a @Tuple, or removed from it");
      } else if (named == null && (types.stored.avro() != null || isStored(placed))) {
        changes.refuse(at(field), "its place in a @Tuple is taken by " + placed.name());
      } else {
        match(field, placed);
      }
    }
    noteAdded();
  }

  private boolean isStored(Field field) {
    return was.fields().stream().map(Field::name).anyMatch(field::isReadAs);
  }

  private @Nullable Field readerOf(String key) {
    return is.fields().stream()
        .filter(field -> field.name().equals(key))
        .findFirst()
        .or(() -> is.fields().stream().filter(field -> field.isReadAs(key)).findFirst())
        .orElse(null);
  }

  private void match(Field field, Field reader) {
    Field other = sources.put(reader.name(), field);
    if (other != null) {
      changes.refuse(at(reader), "it would read both " + other.name() + " and " + field.name());
    }
    if (!field.name().equals(reader.name())) {
      changes.rewrite(at(field), "it was renamed to " + reader.name());
    }
    if (!reader.encoded() || field.omissible() != reader.omissible()) {
      changes.rewrite(at(reader), "other values of it are left out");
    }
    if (reader.decoded()) {
      checkAbsence(field, reader);
      Narrowing.checkAnnotations(field.annotations(), reader.annotations(), at(reader), changes);
      types.compare(field.type(), reader.type(), at(reader));
    } else if (field.decoded()) {
      changes.drop(at(reader), "it is skipped");
    } else if (!field.type().equals(reader.type())) {
      changes.rewrite(at(reader), "it has another type");
    }
  }

  private void checkAbsence(Field field, Field reader) {
    if (reader.required() && !field.required() && (field.omissible() || field.inOptionalGroup())) {
      changes.refuse(at(reader), "it could be left out, and is required");
    } else if (field.omissible() && !means(field).equals(means(reader))) {
      changes.refuse(
          at(reader), "left out, it meant " + means(field) + " and means " + means(reader));
    }
  }

  private static String means(Field absent) {
    return absent.defaultValue().isEmpty() ? "what the class gives it" : absent.defaultValue();
  }

  private void removed(Field field) {
    int index = was.fields().indexOf(field);
    Field successor = index < is.fields().size() ? is.fields().get(index) : null;
    if (successor != null && looksRenamed(field, successor)) {
      changes.refuse(
          at(field),
          ("it seems renamed to %s, which would lose its values; add @Alias(\"%s\") there, or if"
                  + " these are two fields, put the new one in another place")
              .formatted(successor.name(), field.name()));
    } else if (is.element() != null) {
      changes.rewrite(at(field), "it goes to the flattened map");
      types.compare(field.type(), is.element(), at(field));
    } else {
      leaveBehind(at(field), "the field was removed");
    }
  }

  private boolean looksRenamed(Field field, Field successor) {
    return !sources.containsKey(successor.name())
        && field.decoded()
        && field.required() == successor.required()
        && field.type().equals(successor.type());
  }

  private void leaveBehind(String place, String change) {
    if (is.deniesUnknown()) {
      changes.refuse(place, change + ", and unknown keys are refused");
    } else {
      changes.drop(place, change);
    }
  }

  private void noteAdded() {
    for (Field field : is.fields()) {
      if (sources.containsKey(field.name())) {
        continue;
      }
      if (field.required() || field.requiredWith().stream().anyMatch(sources::containsKey)) {
        changes.refuse(
            at(field), "a required field was added; give it a @Default, or make it optional");
      } else if (field.encoded()) {
        changes.rewrite(at(field), "the field was added");
        if (was.element() != null) {
          types.compare(was.element(), field.type(), at(field)); // The map may have held its key.
        }
      }
    }
  }

  private String at(Field field) {
    return path + "." + field.name();
  }
}
