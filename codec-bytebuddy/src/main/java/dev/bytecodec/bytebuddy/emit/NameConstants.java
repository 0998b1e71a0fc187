package dev.bytecodec.bytebuddy.emit;

import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.plan.Table;
import dev.bytecodec.bytebuddy.plan.TableNode;
import dev.bytecodec.bytebuddy.runtime.NameIndex;
import dev.bytecodec.bytebuddy.runtime.SlotKeys;
import dev.bytecodec.bytebuddy.runtime.TagFinder;
import dev.bytecodec.bytebuddy.shape.Form;
import dev.bytecodec.bytebuddy.shape.Union;
import dev.bytecodec.spi.Name;
import dev.bytecodec.spi.NameTable;
import dev.bytecodec.spi.TextForm;
import dev.bytecodec.spi.ValueKind;
import dev.bytecodec.spi.WireReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** The names and tables of one class, each prepared by the format once and held as a constant. */
public final class NameConstants {
  private final Unit unit;
  private final Map<String, Name> names = new HashMap<>();
  private final IdentityHashMap<TableNode, SlotKeys> slotKeys = new IdentityHashMap<>();
  private final IdentityHashMap<Union, TagFinder> tags = new IdentityHashMap<>();

  NameConstants(Unit unit) {
    this.unit = unit;
  }

  /** Returns the format's form of a name. */
  public Name prepare(String name) {
    Name prepared = names.get(name);
    if (prepared == null) {
      prepared = unit.format.prepareName(name);
      names.put(name, prepared);
    }
    return prepared;
  }

  /** Returns a name as a constant. */
  public Expr name(String name) {
    return unit.builder.constant(prepare(name), Name.class);
  }

  /** Returns a text form as a constant. */
  public Expr form(TextForm<?> form) {
    return unit.builder.constant(form, TextForm.class);
  }

  /** Returns a table of names as a constant. */
  public Expr table(NameTable table) {
    return unit.builder.constant(table, NameTable.class);
  }

  /**
   * Returns a search for one of some names with the reader's method {@code findKey} or {@code
   * findName}.
   */
  public Expr find(String method, NameIndex keys, Expr in) {
    return keys.folded().isEmpty()
        ? unit.call(WireReader.class, method, in, table(keys.table()))
        : unit.call(NameIndex.class, method, unit.constant(keys), in);
  }

  /** Returns an index of names, which is searched at run time. */
  public NameIndex keys(Map<String, Integer> indexes, boolean ignoresCase) {
    return NameIndex.of(unit.format, indexes, ignoresCase ? indexes : Map.of());
  }

  /** Returns a table in which each of the names has the index 0. */
  public NameIndex anyOf(Collection<String> strings, boolean ignoresCase) {
    Map<String, Integer> indexes = new HashMap<>();
    for (String string : strings) {
      indexes.put(string, 0);
    }
    return keys(indexes, ignoresCase);
  }

  /** Returns the keys of a table, with what failures say about them. */
  public SlotKeys slotKeys(Table table) {
    boolean positional = table.form() == Form.TUPLE;
    SlotKeys known = positional ? null : slotKeys.get(table.root());
    if (known != null) {
      return known;
    }
    Map<String, Integer> exact = table.keys();
    Map<String, Integer> caseless = new HashMap<>();
    for (Map.Entry<String, Integer> key : exact.entrySet()) {
      if (table.slots().get(key.getValue()).policy().ignoresCase()) {
        caseless.put(key.getKey(), key.getValue());
      }
    }
    List<String> slotNames = new ArrayList<>();
    List<SlotKeys.Missing> ifMissing = new ArrayList<>();
    List<String> decoded = new ArrayList<>();
    for (TableNode slot : table.slots()) {
      slotNames.add(slot.field().name());
      boolean anyVariant = slot.kind() == TableNode.Kind.NO_TAG && !slot.hasKey();
      List<String> expected = anyVariant ? slot.union().knownTags() : List.of(slot.field().name());
      ifMissing.add(new SlotKeys.Missing(expected, slot.field().absence().complaint()));
      if (slot.hasKey() && slot.field().decoded()) {
        decoded.add(slot.field().name());
      }
    }
    SlotKeys made =
        new SlotKeys(
            NameIndex.of(unit.format, exact, caseless),
            exact.keySet(),
            slotNames,
            ifMissing,
            decoded,
            positional);
    if (!positional) {
      slotKeys.put(table.root(), made);
    }
    return made;
  }

  /** Returns the finder of a union's tags as a constant. */
  public Expr tags(Union union) {
    TagFinder known = tags.get(union);
    if (known == null) {
      known = tagsOf(union);
      tags.put(union, known);
    }
    return unit.constant(known);
  }

  /** Returns a new finder of a union's tags. */
  public TagFinder tagsOf(Union union) {
    Map<String, Integer> strings = new HashMap<>();
    Map<Object, Integer> values = new HashMap<>();

    int other = TagFinder.WRONG;
    for (int index = 0; index < union.variants().size(); index++) {
      Union.Variant variant = union.variants().get(index);
      if (variant.role() == Union.Role.OTHER) {
        other = index;
        continue;
      }
      for (Object tag : variant.tags()) {
        values.put(tag, index);
        strings.put(tag.toString(), index);
      }
    }
    Class<?> type = union.tagClass();
    ValueKind kind =
        type == String.class
            ? ValueKind.STRING
            : type == Long.class ? ValueKind.INTEGER : ValueKind.BOOLEAN;
    boolean ignoresCase = union.policy().ignoresCase() && !union.style().isApart();
    return new TagFinder(
        union.tag(),
        anyOf(List.of(union.tag()), ignoresCase),
        kind,
        keys(strings, ignoresCase),
        values,
        union.knownTags(),
        other,
        union.ifAbsent() >= 0 ? union.ifAbsent() : TagFinder.ABSENT,
        union.declared());
  }
}
