package dev.bytecodec.tck;

/**
 * The cases that every format is held to, as JUnit tests. A format's test class implements this and
 * gives its {@link Wire}:
 *
 * <pre>{@code
 * class IniContractTest implements Contract {
 *   private static final Wire WIRE =
 *       new Wire(Ini.format(), new IniPeer(), Departure.MAP_AT_ROOT, Departure.OPEN_ENDED)
 *           .except(Row.class, "{'x':null}", Instead.refusesToWrite("$.x", "no null"));
 *
 *   public Wire wire() {
 *     return WIRE;
 *   }
 * }
 * }</pre>
 *
 * <p>The cases cover each shape of type, the values that must come back unchanged, and problems and
 * limits. They give their documents as JSON with single quotes, which a {@link Peer} spells in the
 * format. If no other library knows the format, leave the peer out.
 *
 * <p>A format is expected to do what JSON does. Where it differs, it says so in one of three ways,
 * each of which asserts what happens instead: a {@link Departure}, an {@link Instead} for one
 * document, or an override of the whole case, annotated with {@code @Test} again. The types that
 * the cases use, such as {@code Row}, are inherited with them.
 *
 * <p>A later release may add cases, and so find a fault that this one does not.
 */
public interface Contract extends ShapeContract, ValueContract, ProblemContract {
  /** Returns the format under test. Cases call this many times, so return a constant. */
  @Override
  Wire wire();
}
