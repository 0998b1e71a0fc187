package dev.bytecodec.tests.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** What a value should be on the wire, worked out without the library. */
sealed interface Wire {
  Wire NULL = new Literal("null");

  /** Returns the document that the library should write. */
  String written();

  /** Returns a document that means the same, as another producer might write it. */
  String respelled(Random random);

  static Wire quoted(String text) {
    return new Literal('"' + text + '"');
  }

  record Literal(String written) implements Wire {
    @Override
    public String respelled(Random random) {
      return random.nextInt(8) == 0 ? " " + written + "\n" : written;
    }
  }

  record Array(List<Wire> elements) implements Wire {
    @Override
    public String written() {
      return elements.stream().map(Wire::written).collect(Collectors.joining(",", "[", "]"));
    }

    @Override
    public String respelled(Random random) {
      return elements.stream()
          .map(element -> element.respelled(random))
          .collect(Collectors.joining(",", "[", "]"));
    }
  }

  /**
   * One key with its value.
   *
   * @param alias another key that is read, or the same one
   * @param optional whether the input may leave it out and mean the same
   */
  record Entry(String key, String alias, Wire value, boolean optional) {
    Entry(String key, Wire value) {
      this(key, key, value, false);
    }
  }

  /**
   * An object.
   *
   * @param open whether unknown keys are skipped
   */
  record Entries(List<Entry> entries, boolean open) implements Wire {
    /** Large enough for a look ahead to remember where it ends. */
    private static final String UNKNOWN = "\"unknown\":[{\"a\":\"" + "x".repeat(150) + "\"},1.5]";

    @Override
    public String written() {
      return entries.stream()
          .map(entry -> '"' + entry.key() + "\":" + entry.value().written())
          .collect(Collectors.joining(",", "{", "}"));
    }

    @Override
    public String respelled(Random random) {
      List<String> parts = new ArrayList<>();
      for (Entry entry : entries) {
        if (!entry.optional() || random.nextBoolean()) {
          parts.add(
              '"'
                  + (random.nextBoolean() ? entry.key() : entry.alias())
                  + "\":"
                  + entry.value().respelled(random));
        }
      }
      if (open && random.nextInt(4) == 0) {
        parts.add(UNKNOWN);
      }
      Collections.shuffle(parts, random);
      return "{" + String.join(random.nextInt(4) == 0 ? ", " : ",", parts) + "}";
    }
  }
}
