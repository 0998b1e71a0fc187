package dev.bytecodec.bench.feature;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.bench.check.Reference;
import dev.bytecodec.bench.contender.Contenders;
import dev.bytecodec.bench.model.Events;
import dev.bytecodec.bench.workload.EventMessages;
import dev.bytecodec.bench.workload.EventMessages.Tag;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The stream of eight variants, with its tag first, last and left out. */
final class EventFeatures {
  private EventFeatures() {}

  static List<Feature> all() {
    return List.of(
        events("events-tag-first", Tag.FIRST, "the tag first"),
        events("events-tag-last", Tag.LAST, "the tag last"),
        events("events-untagged", Tag.NONE, "no tag, which Jackson reads by deduction"));
  }

  private static Feature events(String name, Tag tag, String layout) {
    Class<?> type = tag == Tag.NONE ? Events.WithoutTag.class : Events.WithTag.class;
    List<Entrant> entrants = new ArrayList<>();
    entrants.add(Entrant.of(Contenders.SUBJECT, type));
    entrants.add(new Entrant(Entrant.BASELINE, ignored -> recordsAlone()));
    if (tag != Tag.NONE) {
      entrants.add(Entrant.of("fastjson2", type));
    }
    entrants.add(Entrant.of("jackson2", type));
    entrants.add(Entrant.of("jackson3", type));
    return new Feature(
        name,
        Suite.MODEL,
        "eight variants in random order with "
            + layout
            + ". The baseline is the same records alone: no tag, each read by its own codec.",
        () -> EventMessages.with(tag),
        EventFeatures::values,
        Feature.Conversion.NONE,
        entrants);
  }

  private static List<Events.WithTag> values() throws IOException {
    return Reference.readAll(EventMessages.with(Tag.FIRST), Events.WithTag.class);
  }

  private static Operation recordsAlone() throws IOException {
    byte[][] inputs = EventMessages.with(Tag.NONE).toArray(byte[][]::new);
    Codec<?>[] codecs =
        values().stream().map(event -> Codecs.get(event.getClass())).toArray(Codec<?>[]::new);
    return message -> codecs[message].decode(inputs[message]);
  }
}
