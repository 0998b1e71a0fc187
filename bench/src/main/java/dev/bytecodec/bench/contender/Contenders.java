package dev.bytecodec.bench.contender;

import java.util.List;

/** The list of contenders. */
public final class Contenders {
  /** The name of the contender that the tables compare with each of the others. */
  public static final String SUBJECT = "bytecodec";

  /** The name of the subject on classes with public fields. */
  public static final String ON_CLASSES = "bytecodec-classes";

  /** The name of the codec that was written by hand. It is a ceiling and not a peer. */
  public static final String HANDWRITTEN = "handwritten";

  private Contenders() {}

  /** Returns the contenders in table order. */
  public static List<Contender> all() {
    return List.of(
        new ByteCodecContender(SUBJECT, Style.RECORDS),
        new ByteCodecContender(ON_CLASSES, Style.CLASSES),
        new HandwrittenContender(),
        new Fastjson2Contender(),
        new WastContender(),
        new DslJsonContender("dsljson", false),
        new DslJsonContender("dsljson-exact", true),
        new Jackson2Contender(),
        new Jackson3Contender(),
        new GsonContender());
  }

  /** Returns the one of {@link #all} that has this name. */
  public static Contender named(String name) {
    return all().stream()
        .filter(contender -> contender.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("No contender is named " + name));
  }
}
