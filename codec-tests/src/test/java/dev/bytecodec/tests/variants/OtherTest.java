package dev.bytecodec.tests.variants;

import static dev.bytecodec.Problem.Kind.DUPLICATE_FIELD;
import static dev.bytecodec.Problem.Kind.INVALID_TYPE;
import static dev.bytecodec.Problem.Kind.MISSING_FIELD;
import static dev.bytecodec.Problem.Kind.SYNTAX;
import static dev.bytecodec.Problem.Kind.UNKNOWN_FIELD;
import static dev.bytecodec.Problem.Kind.UNKNOWN_VARIANT;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertEncodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.json;
import static dev.bytecodec.tests.support.Samples.reasonsAgainst;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.Alias;
import dev.bytecodec.annotation.DenyUnknown;
import dev.bytecodec.annotation.Flatten;
import dev.bytecodec.annotation.Other;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.Tagged;
import dev.bytecodec.annotation.Untagged;
import dev.bytecodec.value.MissingValue;
import dev.bytecodec.value.NullValue;
import dev.bytecodec.value.Patch;
import dev.bytecodec.value.RawValue;
import dev.bytecodec.value.Value;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The constant or variant that takes every unknown name. */
class OtherTest {
  enum State {
    ON,
    @Alias("disabled")
    OFF,
    @Other
    UNKNOWN
  }

  enum Closed {
    ON,
    @Alias("disabled")
    OFF
  }

  @Test
  void aConstantTakesUnknownNames() {
    String document = json("['ON','disabled','PAUSED']");
    assertDecodes(
        Codecs.get(new TypeRef<List<State>>() {}),
        document,
        List.of(State.ON, State.OFF, State.UNKNOWN));
    assertThat(
            assertRefused(
                    Codecs.get(new TypeRef<List<Closed>>() {}), document, UNKNOWN_VARIANT, "$[2]")
                .expected())
        .containsExactly("ON", "OFF");
  }

  sealed interface Outer {}

  record OuterKnown() implements Outer {}

  @Other
  record OuterUnknown() implements Outer {}

  @Tagged(tag = "type")
  sealed interface Inner {}

  @Other
  record InnerUnknown() implements Inner {}

  @Tagged(tag = "t", content = "c")
  sealed interface Beside {}

  @Other
  record BesideUnknown() implements Beside {}

  @Test
  void aUnitDropsTheContentAndIsWrittenUnderItsOwnName() {
    assertDecodes(Codecs.get(Outer.class), json("'New'"), new OuterUnknown());
    assertDecodes(Codecs.get(Outer.class), json("{'New':[1,{}]}"), new OuterUnknown());
    assertRoundTrip(Codecs.get(Outer.class), json("'OuterUnknown'"), new OuterUnknown());
    assertDecodes(Codecs.get(Inner.class), json("{'x':1,'type':'New'}"), new InnerUnknown());
    assertRoundTrip(Codecs.get(Inner.class), json("{'type':'InnerUnknown'}"), new InnerUnknown());
    assertDecodes(Codecs.get(Beside.class), json("{'c':[1],'t':'New'}"), new BesideUnknown());
    assertDecodes(Codecs.get(Beside.class), json("['New',5]"), new BesideUnknown());
  }

  @Test
  void onlyAWellFormedTagIsUnknown() {
    assertRefused(Codecs.get(Inner.class), "{}", MISSING_FIELD, "$.type");
    assertRefused(Codecs.get(Inner.class), json("{'type':5}"), INVALID_TYPE, "$.type");
    assertRefused(Codecs.get(Outer.class), json("{'New':01}"), SYNTAX, "$.New");
  }

  @DenyUnknown
  @Tagged(tag = "type")
  sealed interface Strict {}

  record StrictKnown() implements Strict {}

  @Other
  record StrictUnknown() implements Strict {}

  @Test
  void theKeysOfAnUnknownVariantAreNotDenied() {
    Codec<Strict> codec = Codecs.get(Strict.class);
    assertRefused(codec, json("{'type':'StrictKnown','x':1}"), UNKNOWN_FIELD, "$.x");
    assertDecodes(codec, json("{'type':'New','x':1}"), new StrictUnknown());
  }

  @DenyUnknown
  @Tagged(tag = "type")
  sealed interface Event {}

  record Click(int x) implements Event {}

  @Other
  record Foreign(String type, RawValue body) implements Event {}

  @Test
  void anInternalVariantIsForwardedByteForByte() {
    Codec<Event> codec = Codecs.get(Event.class);
    for (String document : List.of(json("{ 'x': 1.10, 'type':'New' }"), json("{'type':'New'}"))) {
      assertRoundTrip(codec, document, new Foreign("New", RawValue.ofJson(document)));
    }
    assertRefused(codec, json("{'type':'Click'}"), MISSING_FIELD, "$.x");
    assertRefused(codec, json("{'type':'New','type':'Click'}"), DUPLICATE_FIELD, "$.type");
  }

  sealed interface Command {}

  @Other
  record Relayed(String name, RawValue body) implements Command {}

  @Tagged(tag = "op", content = "d", kind = Tagged.Kind.INTEGER)
  sealed interface Frame {}

  @Rename("1")
  record Beat() implements Frame {}

  @Other
  record Opaque(long op, Value data) implements Frame {}

  @Test
  void externalAndAdjacentVariantsAreForwarded() {
    Codec<Command> commands = Codecs.get(Command.class);
    assertRoundTrip(
        commands, json("{'New':[ 1.10 ]}"), new Relayed("New", RawValue.ofJson("[ 1.10 ]")));
    assertThat(commands.encodeToString(commands.decode(json("'New'")))).isEqualTo(json("'New'"));
    assertEncodes(
        Codecs.builder().build().get(Command.class), commands.decode(json("'New'")), json("'New'"));
    Codec<Frame> frames = Codecs.get(Frame.class);
    assertRoundTrip(frames, json("{'op':9,'d':[1]}"), new Opaque(9, Value.array(1)));
    assertRoundTrip(frames, json("{'op':9}"), new Opaque(9, MissingValue.INSTANCE));
    assertRoundTrip(frames, json("{'op':9,'d':null}"), new Opaque(9, NullValue.INSTANCE));
    assertEncodes(commands, commands.decode(json("{'New':null}")), json("{'New':null}"));
    assertDecodes(frames, json("{'d':[1],'op':9}"), new Opaque(9, Value.array(1)));
    assertDecodes(frames, "[9,[1]]", new Opaque(9, Value.array(1)));
  }

  sealed interface Exact {}

  @Other
  record Kept(String name, Patch<RawValue> body) implements Exact {}

  @Test
  void aPatchTellsNullContentFromNone() {
    Codec<Exact> codec = Codecs.get(Exact.class);
    assertRoundTrip(codec, json("'New'"), new Kept("New", Patch.absent()));
    assertRoundTrip(codec, json("{'New':null}"), new Kept("New", Patch.ofNull()));
    assertRoundTrip(codec, json("{'New':1}"), new Kept("New", Patch.of(RawValue.ofJson("1"))));
  }

  @Tagged(tag = "ok", kind = Tagged.Kind.BOOLEAN)
  sealed interface Outcome {}

  @Rename("true")
  record Fine() implements Outcome {}

  @Other
  record Else(boolean ok, int id, @Flatten Map<String, Value> rest) implements Outcome {}

  @Test
  void anInternalVariantMayHaveFieldsOfItsOwn() {
    assertRoundTrip(
        Codecs.get(Outcome.class),
        json("{'ok':false,'id':1,'why':'x'}"),
        new Else(false, 1, Map.of("why", Value.of("x"))));
  }

  @Test
  void forwardingWorksUnderEveryRegistrySetting() {
    CodecRegistry registry =
        Codecs.builder()
            .nullableByDefault()
            .coerceNulls("n/a")
            .coerceEmptyObjects()
            .ignoreCase()
            .lastWins()
            .build();
    String event = json("{'a':1,'type':'New'}");
    assertRoundTrip(registry.get(Event.class), event, new Foreign("New", RawValue.ofJson(event)));
    assertRoundTrip(
        registry.get(Command.class), json("{'New':1}"), new Relayed("New", RawValue.ofJson("1")));
    assertRoundTrip(registry.get(Frame.class), json("{'op':9,'d':1}"), new Opaque(9, Value.of(1)));
  }

  sealed interface Twice {}

  @Other
  record First() implements Twice {}

  @Other
  record Second() implements Twice {}

  @Untagged
  sealed interface Tagless {}

  @Other
  record Lost() implements Tagless {}

  sealed interface Greedy {}

  @Other
  record TooMuch(String name, int extra, RawValue body) implements Greedy {}

  @Test
  void misuseIsRefused() {
    assertThat(reasonsAgainst(Twice.class)).singleElement().asString().contains("already");
    assertThat(reasonsAgainst(Tagless.class)).singleElement().asString().contains("needs a tag");
    assertThat(reasonsAgainst(Greedy.class)).singleElement().asString().contains("not extra");
  }
}
