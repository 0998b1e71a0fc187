package dev.bytecodec.tests.coercion;

import static dev.bytecodec.Problem.Kind.DUPLICATE_FIELD;
import static dev.bytecodec.Problem.Kind.INVALID_TYPE;
import static dev.bytecodec.Problem.Kind.MISSING_FIELD;
import static dev.bytecodec.Problem.Kind.UNKNOWN_VARIANT;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.json;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.Alias;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.Flatten;
import dev.bytecodec.annotation.IgnoreCase;
import dev.bytecodec.annotation.LastWins;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.Tagged;
import dev.bytecodec.annotation.Untagged;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Names in any case, and repeated keys, are accepted only where that was asked for. */
class KeyPolicyTest {
  enum Mode {
    ON
  }

  record Plain(@Alias("alias") int id, Mode mode, Map<String, Integer> map) {}

  @Test
  void neitherIsOnByDefault() {
    Codec<Plain> codec = Codecs.get(Plain.class);
    assertRefused(codec, json("{'ID':1,'mode':'ON','map':{}}"), MISSING_FIELD, "$.id");
    assertRefused(codec, json("{'mode':'on'}"), UNKNOWN_VARIANT, "$.mode");
    assertRefused(codec, json("{'id':1,'alias':2}"), DUPLICATE_FIELD, "$.alias");
  }

  @Test
  void aRegistryIgnoresCaseInAllNamesButNotInMapKeys() {
    Codec<Plain> codec = Codecs.builder().ignoreCase().build().get(Plain.class);
    assertDecodes(
        codec,
        json("{'ALIAS':1,'Mode':'on','mAp':{'a':1,'A':2}}"),
        new Plain(1, Mode.ON, Map.of("a", 1, "A", 2)));
    assertRefused(codec, json("{'id':1,'ID':2}"), DUPLICATE_FIELD, "$.ID");
  }

  @IgnoreCase
  enum Unit {
    @Rename("mb")
    MILLIBIT,
    @Rename("MB")
    MEGABYTE,
    @Rename("ÉCU")
    ECU
  }

  @Test
  void anExactNameWinsAndAnAmbiguousOneIsUnknown() {
    assertDecodes(
        Codecs.get(new TypeRef<List<Unit>>() {}),
        json("['mb','MB','écu']"),
        List.of(Unit.MILLIBIT, Unit.MEGABYTE, Unit.ECU));
    assertRefused(Codecs.get(Unit.class), json("'Mb'"), UNKNOWN_VARIANT, "$");
  }

  @IgnoreCase
  @LastWins
  @Tagged(tag = "type")
  sealed interface Event {}

  record Click(int x, @Default List<Integer> keys) implements Event {}

  record Typed(@Rename("Type") String label) implements Event {}

  @Test
  void bothPassToVariantsButATagIsNeverRepeated() {
    Codec<Event> codec = Codecs.get(Event.class);
    assertDecodes(
        codec,
        json("{'X':1,'keys':[1],'TYPE':'click','x':2,'keys':[2]}"),
        new Click(2, List.of(2)));
    assertRefused(codec, json("{'type':'Click','x':'bad','x':2}"), INVALID_TYPE, "$.x");
    assertRefused(codec, json("{'type':'Click','x':1,'Type':'Click'}"), DUPLICATE_FIELD, "$.Type");
  }

  @Test
  void aFieldThatDiffersFromTheTagOnlyInCaseIsNotTakenForIt() {
    assertDecodes(Codecs.get(Event.class), json("{'Type':'a','type':'Typed'}"), new Typed("a"));
  }

  @IgnoreCase
  @Untagged
  sealed interface Reply permits Found, Failed {}

  record Found(int id) implements Reply {}

  record Failed(@Default String error) implements Reply {}

  @Test
  void caseDoesNotRuleOutAnUntaggedVariant() {
    assertDecodes(Codecs.get(Reply.class), json("{'ID':1}"), new Found(1));
  }

  record Bag(
      Optional<Integer> id,
      Map<String, Integer> map,
      Object plain,
      @Flatten Map<String, Integer> rest) {}

  @Test
  void aRegistryLetsTheLastValueWinInMapsToo() {
    assertDecodes(
        Codecs.builder().lastWins().build().get(Bag.class),
        json("{'id':1,'id':null,'map':{'a':1,'a':2},'plain':{'a':1,'a':2},'x':1,'x':2}"),
        new Bag(Optional.empty(), Map.of("a", 2), Map.of("a", 2), Map.of("x", 2)));
  }
}
