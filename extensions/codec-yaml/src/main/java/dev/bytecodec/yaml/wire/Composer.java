package dev.bytecodec.yaml.wire;

import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.ReadFailure.Reason;
import dev.bytecodec.tree.CodePoints;
import dev.bytecodec.tree.Fault;
import dev.bytecodec.tree.Node;
import dev.bytecodec.tree.Source;
import java.util.ArrayDeque;
import java.util.Deque;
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
  record Document(Node root, @Nullable Fault after) {}

  /** A sequence or map that is open. It is among its parent's items already. */
  private record Open(
      Node node, CollectionStartEvent event, Anchors.Target target, Merges merges) {}

  private final String text;
  private final Bounds bounds;
  private final CodePoints codePoints;
  private final Anchors anchors;
  private final Node documents = Node.sequence(0);
  private final Deque<Open> open = new ArrayDeque<>();

  private Composer(String text, Bounds bounds) {
    this.text = text;
    this.bounds = bounds;
    this.codePoints = new CodePoints(text);
    this.anchors = new Anchors(text.length());
  }

  static Document compose(Source source, Bounds bounds) {
    Fault badEncoding = source.fault();
    return badEncoding != null
        ? new Document(badEncoding, null)
        : new Composer(source.text(), bounds).compose();
  }

  private Document compose() {
    Fault fault = parse();
    if (documents.items().isEmpty()) {
      return new Document(fault != null ? fault : empty(), null);
    }
    if (fault != null && !open.isEmpty()) {
      innermost().add(fault);
      open.forEach(level -> level.merges().abandon(fault));
    }
    return new Document(documents.items().get(0), fault);
  }

  private Fault empty() {
    return new Fault(Reason.END_OF_INPUT, "the input is empty", text.length())
        .hint("check that the file was written; a mapping without keys is spelled {}");
  }

  private @Nullable Fault parse() {
    // With a smaller buffer, the parser copies a long scalar again for each part that it reads.
    LoadSettings settings =
        LoadSettings.builder()
            .setBufferSize(text.length() + 2)
            .setCodePointLimit(Integer.MAX_VALUE)
            .build();
    StreamReader input = new StreamReader(settings, text);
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
        Fault fault = new SyntaxFaults(text, codePoints).of(e, input.getIndex());
        dropMistakenKey(previous, fault);
        return fault;
      }
      Fault fault =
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
  private void dropMistakenKey(@Nullable Event previous, Fault fault) {
    if (previous instanceof ScalarEvent scalar
        && scalar.isPlain()
        && text.startsWith(":", fault.start())) {
      innermost().items().remove(innermost().items().size() - 1);
    }
  }

  private @Nullable Fault take(Event event, int at) {
    if (event instanceof ScalarEvent scalar) {
      Node node = CoreSchema.scalar(scalar, at);
      anchors.end(anchors.begin(scalar), node);
      innermost().add(node);
      return completed();
    }
    if (event instanceof AliasEvent alias) {
      Fault fault = anchors.expand(alias, at, innermost());
      return fault != null ? fault : completed();
    }
    if (event instanceof CollectionStartEvent start) {
      return begin(start, at);
    }
    if (event instanceof CollectionEndEvent) {
      end(open.pop());
      return completed();
    }
    return event instanceof DocumentStartEvent && !documents.items().isEmpty()
        ? new Fault(Reason.SYNTAX, "the input holds more than one document", at)
            .hint("decode each alone, or make them the items of one sequence")
        : null;
  }

  private Node innermost() {
    return open.isEmpty() ? documents : open.getFirst().node();
  }

  private @Nullable Fault begin(CollectionStartEvent event, int at) {
    if (open.size() == bounds.maxDepth()) {
      return Fault.tooDeep(bounds, at);
    }
    Node node = event instanceof MappingStartEvent ? Node.map(at) : Node.sequence(at);
    innermost().add(node);
    open.push(new Open(node, event, anchors.begin(event), new Merges(node)));
    return null;
  }

  private void end(Open closed) {
    closed.merges().apply();
    Node node = CoreSchema.collection(closed.node(), closed.event());
    innermost().items().set(innermost().items().size() - 1, node);
    anchors.end(closed.target(), node);
  }

  /** Follows each whole key, value or element. */
  private @Nullable Fault completed() {
    return open.isEmpty() ? null : open.getFirst().merges().takeLastEntry();
  }
}
