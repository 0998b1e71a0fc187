package dev.bytecodec.bench.contender;

import java.util.Comparator;
import java.util.List;

/** The list of contenders. */
public final class Contenders {
  /** The name of the contender that the tables compare with each of the others. */
  public static final String SUBJECT = "bytecodec";

  /** The name of the subject on classes with public fields. */
  public static final String ON_CLASSES = "bytecodec-classes";

  /** The name of the codec that was written by hand. It is a ceiling and not a peer. */
  public static final String HANDWRITTEN = "handwritten";

  /** The name of DSL-JSON in its exact mode for doubles. */
  public static final String DSL_EXACT = "dsljson-exact";

  /** The name of a JVM that starts and exits. */
  public static final String BARE_JVM = "bare-jvm";

  /** Orders names as {@link #all} does, with any others after those. */
  public static final Comparator<String> TABLE_ORDER =
      Comparator.comparingInt(Contenders::position);

  private Contenders() {}

  /** Tells whether a name is that of another library. */
  public static boolean isPeer(String name) {
    return position(name) < all().size()
        && !List.of(SUBJECT, ON_CLASSES, HANDWRITTEN).contains(name);
  }

  /** Returns the contenders in table order. */
  public static List<Contender> all() {
    return List.of(
        new ByteCodecContender(SUBJECT, Style.RECORDS),
        new ByteCodecContender(ON_CLASSES, Style.CLASSES),
        new HandwrittenContender(),
        new Fastjson2Contender(),
        new WastContender(),
        new DslJsonContender("dsljson", false),
        new DslJsonContender(DSL_EXACT, true),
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

  private static int position(String name) {
    return (int) all().stream().takeWhile(contender -> !contender.name().equals(name)).count();
  }
}
