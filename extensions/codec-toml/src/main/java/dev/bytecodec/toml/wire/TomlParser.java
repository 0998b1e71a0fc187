package dev.bytecodec.toml.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.kit.MessageParts;
import dev.bytecodec.kit.tree.FaultNode;
import dev.bytecodec.kit.tree.HeapBudget;
import dev.bytecodec.kit.tree.ParseAborted;
import dev.bytecodec.kit.tree.SourceText;
import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.ReadFailure.Reason;
import dev.bytecodec.spi.ValueKind;
import dev.bytecodec.toml.wire.Table.Origin;

/**
 * Reads the structure of a TOML 1.0 document into a tree, in one pass: its headers, keys, arrays
 * and inline tables. A depth here counts the tables and arrays that are open, with the document.
 */
final class TomlParser {
  /** An entry in the index of a large table. */
  private static final int INDEX_BYTES = 56;

  /** An array that {@code [[headers]]} made. No other array can be added to. */
  private static final class TableArray extends TreeNode {
    TableArray(int start) {
      super(ValueKind.SEQUENCE, "", start);
    }
  }

  private final Scanner in;
  private final Strings strings;
  private final Literals literals;
  private final Bounds bounds;
  private final HeapBudget budget;
  private final Table root = new Table(Origin.HEADER, 0);

  /** The table of the last header. */
  private Table section = root;

  private int sectionDepth = 1;

  private TomlParser(SourceText source, Bounds bounds) {
    this.in = new Scanner(source.text());
    this.strings = new Strings(in);
    this.literals = new Literals(in);
    this.bounds = bounds;
    this.budget = HeapBudget.of(source);
  }

  /**
   * Returns the root table, or the first fault. Any line may add to any table, so nothing is known
   * of a document that is malformed further on.
   */
  static TreeNode parse(SourceText source, Bounds bounds) {
    if (!source.charset().equals(UTF_8)) {
      return new FaultNode(
              Reason.SYNTAX, "TOML has to be UTF-8, and this is " + source.charset(), 0)
          .hint("save the file as UTF-8");
    }
    FaultNode badEncoding = source.fault();
    if (badEncoding != null) {
      return badEncoding;
    }
    try {
      return new TomlParser(source, bounds).document();
    } catch (ParseAborted e) {
      return e.fault();
    } catch (StackOverflowError e) {
      return FaultNode.outOfStack();
    }
  }

  private TreeNode document() {
    for (in.skipLines(); in.peek() != Scanner.END; in.skipLines()) {
      if (in.peek() == '[') {
        header();
      } else {
        entry(section, sectionDepth);
      }
      in.endLine();
    }
    return root;
  }

  private void header() {
    int start = in.at;
    boolean ofArray = in.take("[[");
    in.at += ofArray ? 0 : 1;
    section = root;
    sectionDepth = 1;
    TreeNode key = name(start);
    for (; in.take("."); key = name(start)) {
      passThrough(key);
    }
    in.expect(ofArray ? "]]" : "]");
    if (ofArray) {
      openElement(key);
    } else {
      openTable(key);
    }
  }

  /** Follows a name of a header that is not its last. */
  private void passThrough(TreeNode key) {
    TreeNode next = valueOrNew(section, key, Origin.IMPLIED);
    if (next instanceof TableArray) {
      next = next.items().get(next.items().size() - 1);
      sectionDepth++;
    }
    if (!(next instanceof Table table) || table.origin == Origin.INLINE) {
      throw redefined(section, key);
    }
    enter(table, key.start());
  }

  private void openTable(TreeNode key) {
    if (!(valueOrNew(section, key, Origin.IMPLIED) instanceof Table table)
        || table.origin != Origin.IMPLIED) {
      throw redefined(section, key);
    }
    table.origin = Origin.HEADER;
    table.endAt(key.start());
    enter(table, key.start());
  }

  private void openElement(TreeNode key) {
    if (section.find(key.text()) < 0) {
      put(section, key, budget.keep(new TableArray(key.start())));
    }
    if (!(section.items().get(section.find(key.text()) + 1) instanceof TableArray array)) {
      throw redefined(section, key);
    }
    Table element = budget.keep(new Table(Origin.HEADER, key.start()));
    array.add(element);
    sectionDepth++;
    enter(element, key.start());
  }

  private void enter(Table table, int at) {
    section = table;
    sectionDepth = deeper(sectionDepth, at);
  }

  /** Reads a key, which may be dotted, and its value. */
  private void entry(Table owner, int ownerDepth) {
    int start = in.at;
    Table table = owner;
    int depth = ownerDepth;
    TreeNode key = name(start);
    for (; in.take("."); key = name(start)) {
      if (!(valueOrNew(table, key, Origin.DOTTED_KEY) instanceof Table inner)
          || inner.origin == Origin.HEADER
          || inner.origin == Origin.INLINE) {
        throw redefined(table, key);
      }
      inner.origin = Origin.DOTTED_KEY;
      table = inner;
      depth = deeper(depth, start);
    }
    in.expect("=");
    if (table.find(key.text()) >= 0) {
      throw redefined(table, key);
    }
    in.skipSpace();
    put(table, key, value(depth));
  }

  /** Reads one name and the space around it. It is shown at the start of its key or header. */
  private TreeNode name(int shownAt) {
    in.skipSpace();
    TreeNode name = TreeNode.string(strings.name(), shownAt);
    in.skipSpace();
    return name;
  }

  /** Returns the value under a key, which becomes a new table if there is none. */
  private TreeNode valueOrNew(Table table, TreeNode key, Origin origin) {
    int found = table.find(key.text());
    if (found >= 0) {
      return table.items().get(found + 1);
    }
    Table inner = budget.keep(new Table(origin, key.start()));
    put(table, key, inner);
    return inner;
  }

  private void put(Table table, TreeNode key, TreeNode value) {
    budget.spend(table.isIndexed() ? INDEX_BYTES : 0, key.start());
    table.put(budget.keep(key), value);
  }

  private TreeNode value(int depth) {
    int start = in.at;
    if (in.take("[")) {
      return array(budget.keep(TreeNode.sequence(start)), deeper(depth, start));
    }
    if (in.take("{")) {
      return inlineTable(budget.keep(new Table(Origin.INLINE, start)), deeper(depth, start));
    }
    return budget.keep(
        Strings.isQuote(in.peek()) ? TreeNode.string(strings.value(), start) : literals.read());
  }

  private TreeNode array(TreeNode array, int depth) {
    for (in.skipLines(); !in.take("]"); in.skipLines()) {
      array.add(value(depth));
      in.skipLines();
      if (!in.take(",") && in.peek() != ']') {
        throw in.unexpected("',' or ']'");
      }
    }
    return array;
  }

  private TreeNode inlineTable(Table table, int depth) {
    for (skipSpaceInBraces(); !in.take("}"); ) {
      entry(table, depth);
      skipSpaceInBraces();
      int comma = in.at;
      if (in.take(",")) {
        skipSpaceInBraces();
        if (in.peek() == '}') {
          throw new ParseAborted(
              new FaultNode(Reason.SYNTAX, "an inline table cannot have a trailing comma", comma));
        }
      } else if (in.peek() != '}') {
        throw in.unexpected("',' or '}'");
      }
    }
    return table;
  }

  private void skipSpaceInBraces() {
    in.skipSpace();
    if (in.peek() == '\n' || in.peek() == '\r' || in.peek() == '#') {
      throw in.unexpected("the rest of the inline table", "keep an inline table on one line");
    }
  }

  /** One level too many is left to the reader, which refuses it with its path. */
  private int deeper(int depth, int at) {
    if (depth > bounds.maxDepth()) {
      throw new ParseAborted(FaultNode.tooDeep(bounds, at));
    }
    return depth + 1;
  }

  private ParseAborted redefined(Table table, TreeNode key) {
    int found = table.find(key.text());
    // A table that got its header after it was first named is defined by that header.
    int first =
        table.items().get(found + 1) instanceof Table inner && inner.origin == Origin.HEADER
            ? inner.end()
            : table.items().get(found).start();
    return new ParseAborted(
        new FaultNode(
                Reason.SYNTAX, "the key is already defined at " + in.placeOf(first), key.start())
            .found(MessageParts.quote(key.text())));
  }
}
