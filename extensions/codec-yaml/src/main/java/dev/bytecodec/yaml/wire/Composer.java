package dev.bytecodec.yaml.wire;

import dev.bytecodec.kit.tree.FaultNode;
import dev.bytecodec.kit.tree.HeapBudget;
import dev.bytecodec.kit.tree.ParseAborted;
import dev.bytecodec.kit.tree.SourceText;
import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.ReadFailure.Reason;
import dev.bytecodec.spi.ValueKind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/**
 * Builds the tree of one document from the parser's events, without recursion. It stops at the
 * first fault that ends the reading, and leaves that as the next item of the tree.
 */
final class Composer {
  record Document(TreeNode root, @Nullable FaultNode after, Version version) {}

  /** A sequence or map that is open. It is among its parent's items already. */
  private record Open(
      TreeNode node, CollectionStartEvent event, Anchors.Target target, Merges merges) {}

  /** No tag that people write is longer with its prefix, so only the rest is counted. */
  private static final int USUAL_TAG_LENGTH = 100;

  private final String text;
  private final Bounds bounds;
  private final CodePoints codePoints;
  private final HeapBudget budget;
  private final Anchors anchors;
  private final Expansion tagPrefixes;
  private final Expansion merges;
  private final TreeNode documents = TreeNode.sequence(0);
  private final Deque<Open> open = new ArrayDeque<>();

  private Version version;

  private Composer(SourceText source, Bounds bounds, Version assumed) {
    this.version = assumed;
    this.text = source.text();
    this.bounds = bounds;
    this.codePoints = new CodePoints(text);
    this.budget = HeapBudget.of(source);
    this.anchors = new Anchors(text.length(), budget);
    this.tagPrefixes = new Expansion("%TAG prefixes", text.length());
    this.merges = new Expansion("merges", text.length());
  }

  static Document compose(SourceText source, Bounds bounds, Version assumed) {
    FaultNode badEncoding = source.fault();
    if (badEncoding != null) {
      return new Document(badEncoding, null, assumed);
    }
    try {
      return new Composer(source, bounds, assumed).compose();
    } catch (ParseAborted e) {
      return new Document(e.fault(), null, assumed);
    }
  }

  private Document compose() {
    FaultNode fault = parse();
    if (documents.items().isEmpty()) {
      return new Document(fault != null ? fault : empty(), null, version);
    }
    if (fault != null && !open.isEmpty()) {
      innermost().add(fault);
      open.forEach(level -> level.merges().abandon(fault));
    }
    return new Document(documents.items().get(0), fault, version);
  }

  private FaultNode empty() {
    return new FaultNode(Reason.END_OF_INPUT, "the input is empty", text.length())
        .hint("check that the file was written; a mapping without keys is spelled {}");
  }

  private @Nullable FaultNode parse() {
    TextChunks chunks = new TextChunks(text);
    LoadSettings settings =
        LoadSettings.builder()
            .setBufferSize(chunks.bufferSize())
            .setCodePointLimit(Integer.MAX_VALUE)
            .build();
    StreamReader input = new StreamReader(settings, chunks);
    Parser parser = new ParserImpl(settings, input);
    Event previous = null;
    while (true) {
      Event event;
      try {
        if (!parser.hasNext()) {
          return null;
        }
        event = parser.next();
      } catch (RuntimeException e) {
        FaultNode fault = new SyntaxFaults(text, codePoints).of(e, input.getIndex());
        dropMistakenKey(previous, fault);
        return fault;
      }
      FaultNode fault =
          take(event, codePoints.indexAfter(event.getStartMark().orElseThrow().getIndex()));
      if (fault != null) {
        return fault;
      }
      previous = event;
    }
  }

  /**
   * A key that is indented too far runs on from the value before it, and only its colon is refused.
   * That value was never meant, so it must not be reported as one.
   */
  private void dropMistakenKey(@Nullable Event previous, FaultNode fault) {
    if (previous instanceof ScalarEvent scalar
        && scalar.isPlain()
        && text.startsWith(":", fault.start())) {
      innermost().items().remove(innermost().items().size() - 1);
    }
  }

  private @Nullable FaultNode take(Event event, int at) {
    if (event instanceof ScalarEvent scalar) {
      FaultNode fault = countTag(scalar.getTag(), at);
      if (fault != null) {
        return fault;
      }
      if (isKeyBehindFalseIndent(scalar, at)) {
        return new FaultNode(
                Reason.SYNTAX, "the key is indented with a no-break space (U+00A0)", at)
            .hint("indent with plain spaces, or put quotes around the key");
      }
      TreeNode node = budget.keep(CoreSchema.scalar(scalar, at, version));
      anchors.end(anchors.begin(scalar, at), node);
      innermost().add(node);
      return completed();
    }
    if (event instanceof AliasEvent alias) {
      FaultNode fault = anchors.expand(alias, at, innermost());
      return fault != null ? fault : completed();
    }
    if (event instanceof CollectionStartEvent start) {
      return begin(start, at);
    }
    if (event instanceof CollectionEndEvent) {
      // Each map of a nest of merges copies the entries of all those inside it.
      FaultNode fault = merges.add(Expansion.NODE_SIZE * open.getFirst().merges().entryCount(), at);
      if (fault != null) {
        return fault;
      }
      end(open.pop());
      return completed();
    }
    if (event instanceof DocumentStartEvent start) {
      if (!documents.items().isEmpty()) {
        return new FaultNode(Reason.SYNTAX, "the input holds more than one document", at)
            .hint("decode each alone, or make them the items of one sequence");
      }
      version = version.unlessStated(start.getSpecVersion());
    }
    return null;
  }

  /** In text that is pasted from a web page, such a key would be an unknown one of an outer map. */
  private boolean isKeyBehindFalseIndent(ScalarEvent scalar, int at) {
    TreeNode parent = innermost();
    return scalar.isPlain()
        && text.startsWith("\u00A0", at)
        && parent.kind() == ValueKind.MAP
        && parent.items().size() % 2 == 0;
  }

  /** The parser copies a prefix into each tag that names it. */
  private @Nullable FaultNode countTag(Optional<String> tag, int at) {
    return tag.isEmpty()
        ? null
        : tagPrefixes.add(Math.max(0, tag.get().length() - USUAL_TAG_LENGTH), at);
  }

  private TreeNode innermost() {
    return open.isEmpty() ? documents : open.getFirst().node();
  }

  private @Nullable FaultNode begin(CollectionStartEvent event, int at) {
    if (open.size() == bounds.maxDepth()) {
      return FaultNode.tooDeep(bounds, at);
    }
    FaultNode fault = countTag(event.getTag(), at);
    if (fault != null) {
      return fault;
    }
    TreeNode node =
        budget.keep(event instanceof MappingStartEvent ? TreeNode.map(at) : TreeNode.sequence(at));
    innermost().add(node);
    open.push(new Open(node, event, anchors.begin(event, at), new Merges(node)));
    return null;
  }

  private void end(Open closed) {
    closed.merges().apply();
    TreeNode node = CoreSchema.collection(closed.node(), closed.event());
    innermost().items().set(innermost().items().size() - 1, node);
    anchors.end(closed.target(), node);
  }

  /** Follows each whole key, value or element. */
  private @Nullable FaultNode completed() {
    return open.isEmpty() ? null : open.getFirst().merges().takeLastEntry();
  }
}
