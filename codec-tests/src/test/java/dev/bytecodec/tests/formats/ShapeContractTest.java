package dev.bytecodec.tests.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bytecodec.Codec;
import dev.bytecodec.DefinitionException;
import dev.bytecodec.Problem;
import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.Alias;
import dev.bytecodec.annotation.Coerce;
import dev.bytecodec.annotation.Creator;
import dev.bytecodec.annotation.DenyUnknown;
import dev.bytecodec.annotation.EncodeAs;
import dev.bytecodec.annotation.Flatten;
import dev.bytecodec.annotation.Other;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.Required;
import dev.bytecodec.annotation.Tagged;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.annotation.Tuple;
import dev.bytecodec.annotation.Untagged;
import dev.bytecodec.annotation.With;
import dev.bytecodec.spi.Adapter;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.Encoder;
import dev.bytecodec.spi.MapAccess;
import dev.bytecodec.value.Patch;
import dev.bytecodec.value.RawValue;
import dev.bytecodec.value.Value;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Every wire shape of the model, in every format. */
@ParameterizedClass
@EnumSource(Wire.class)
class ShapeContractTest {
  @Parameter Wire wire;

  sealed interface Paint {}

  @Tagged(tag = "t", content = "c")
  sealed interface Adjacent {}

  @Tagged(tag = "type")
  sealed interface Internal {}

  @Tagged(tag = "type")
  sealed interface NoPlaceForTheTag {}

  record Rgb(int r, int g, int b) implements Paint, Adjacent, Internal {}

  @Tuple
  record Hsv(int h, int s, int v) implements Paint, Adjacent, NoPlaceForTheTag {}

  @Transparent
  record Grey(int level) implements Paint, Adjacent {}

  record Clear() implements Paint, Adjacent, Internal {}

  @Test
  void externalTags() {
    Codec<Paint> codec = wire.codec(Paint.class);
    wire.assertRoundTrip(codec, "{'Rgb':{'r':1,'g':2,'b':3}}", new Rgb(1, 2, 3));
    wire.assertRoundTrip(codec, "{'Hsv':[1,2,3]}", new Hsv(1, 2, 3));
    wire.assertRoundTrip(codec, "{'Grey':7}", new Grey(7));
    wire.assertRoundTrip(codec, "'Clear'", new Clear());
    wire.assertProblems(codec, "{'Hsv':[1,2]}", "MISSING_FIELD $.Hsv[2]");
    wire.assertProblems(codec, "{'Grey':7,'Hsv':[]}", "UNKNOWN_FIELD $.Hsv");
  }

  @Test
  void adjacentTags() {
    Codec<Adjacent> codec = wire.codec(Adjacent.class);
    wire.assertRoundTrip(codec, "{'t':'Grey','c':7}", new Grey(7));
    wire.assertRoundTrip(codec, "{'t':'Clear'}", new Clear());
    wire.assertDecodes(codec, "{'c':7,'t':'Grey'}", new Grey(7));
    wire.assertDecodes(codec, "['Grey',7]", new Grey(7));
  }

  @Test
  void internalTags() {
    Codec<Internal> codec = wire.codec(Internal.class);
    wire.assertRoundTrip(codec, "{'type':'Clear'}", new Clear());
    wire.assertDecodes(codec, "{'r':1,'type':'Rgb','g':2,'b':3}", new Rgb(1, 2, 3));
    assertThatThrownBy(() -> wire.codec(NoPlaceForTheTag.class))
        .isInstanceOf(DefinitionException.class)
        .hasMessageContaining("Hsv");
  }

  @Untagged({Found.class, Failed.class})
  sealed interface Reply {}

  record Found(int id, String name) implements Reply {}

  record Failed(String error) implements Reply {}

  @Test
  void untaggedVariants() {
    wire.assertRoundTrip(
        wire.codec(new TypeRef<List<Reply>>() {}),
        "[{'id':1,'name':'a'},{'error':'gone'}]",
        List.of(new Found(1, "a"), new Failed("gone")));
    assertThat(wire.assertProblems(wire.codec(Reply.class), "{'id':'x'}", "NO_VARIANT_MATCHED $"))
        .singleElement()
        .extracting(Problem::message)
        .asString()
        .contains("Found ($.id: expected an integer", "Failed ($.error: missing field");
  }

  @Tagged(tag = "type")
  sealed interface Expr {}

  record Negated(Expr of, Note note) implements Expr {}

  record Leaf() implements Expr {}

  record Note(@Rename("type") String kind) {}

  @Test
  void deepLateTags() {
    String json = "{'type':'Leaf'}";
    Expr expected = new Leaf();
    for (int level = 0; level < 200; level++) {
      json = "{'note':{'type':'Leaf'},'of':" + json + ",'type':'Negated'}";
      expected = new Negated(expected, new Note("Leaf"));
    }
    assertThat(wire.codec(Expr.class).decode(wire.document(json))).isEqualTo(expected);
  }

  record Geo(int lat) {}

  record Doc(int id, @Flatten Geo geo, @Flatten Map<String, Value> rest) {}

  @DenyUnknown
  record Closed(int id, @Flatten Geo geo) {}

  @Test
  void flattenedFields() {
    Doc doc = new Doc(1, new Geo(3), Map.of("z", Value.of(true)));
    wire.assertDecodes(wire.codec(Doc.class), "{'lat':3,'z':true,'id':1}", doc);
    wire.assertRoundTrip(wire.codec(Doc.class), "{'id':1,'lat':3,'z':true}", doc);
    wire.assertProblems(wire.codec(Closed.class), "{'lat':3,'z':[1],'id':1}", "UNKNOWN_FIELD $.z");
  }

  record Edit(Patch<String> note) {}

  record Row(@Required Optional<String> x) {}

  @Test
  void absenceAndNull() {
    Codec<Edit> codec = wire.codec(Edit.class);
    wire.assertRoundTrip(codec, "{}", new Edit(Patch.absent()));
    wire.assertRoundTrip(codec, "{'note':null}", new Edit(Patch.ofNull()));
    wire.assertRoundTrip(codec, "{'note':'x'}", new Edit(Patch.of("x")));
    wire.assertRoundTrip(wire.codec(Row.class), "{'x':null}", new Row(Optional.empty()));
    wire.assertProblems(wire.codec(Row.class), "{}", "MISSING_FIELD $.x");
  }

  enum State {
    ON,
    @Alias("disabled")
    OFF,
    @Other
    UNKNOWN
  }

  enum Switch {
    ON,
    @Alias("disabled")
    OFF
  }

  @Test
  void enums() {
    String json = "['ON','disabled','PAUSED']";
    wire.assertDecodes(
        wire.codec(new TypeRef<List<State>>() {}),
        json,
        List.of(State.ON, State.OFF, State.UNKNOWN));
    List<Problem> problems =
        wire.assertProblems(wire.codec(Switch[].class), json, "UNKNOWN_VARIANT $[2]");
    assertThat(problems.get(0).expected()).containsExactly("ON", "OFF");
  }

  record Sloppy(@Coerce int n, @Coerce boolean b, @Coerce Map<String, String> m) {}

  record Point(int x, int y) {}

  record Route(@Coerce List<Point> p) {}

  record Reading(@Coerce(nulls = {"n/a", ""}) Optional<Double> v) {}

  @Test
  void coercion() {
    wire.assertDecodes(
        wire.codec(Sloppy.class),
        "{'n':'5','b':'true','m':{'a':15,'b':'6'}}",
        new Sloppy(5, true, Map.of("a", "15", "b", "6")));
    Codec<Route> routes = wire.codec(Route.class);
    Route one = new Route(List.of(new Point(1, 2)));
    wire.assertDecodes(routes, "{'p':''}", new Route(List.of()));
    wire.assertDecodes(routes, "{'p':{'x':1,'y':2}}", one);
    wire.assertRoundTrip(routes, "{'p':[{'x':1,'y':2}]}", one);
    wire.assertDecodes(wire.codec(Reading.class), "{'v':'n/a'}", new Reading(Optional.empty()));
    wire.assertDecodes(wire.codec(Reading.class), "{'v':''}", new Reading(Optional.empty()));
  }

  @With(TopicsAdapter.class)
  record Topics(String name, List<String> topics) {}

  record Body(List<String> topics) {}

  static final class TopicsAdapter implements Adapter<Topics> {
    @Override
    public Topics decode(Decoder in) {
      MapAccess map = in.readMap();
      String name = map.nextKey();
      if (name == null) {
        throw in.invalidValue("a sink needs a name");
      }
      return new Topics(name, map.value().read(Body.class).topics());
    }

    @Override
    public void encode(Encoder out, Topics value) {
      out.writeMap().key(value.name()).write(Body.class, new Body(value.topics()));
    }
  }

  @Test
  void aHandwrittenAdapter() {
    Codec<Topics> codec = wire.codec(Topics.class);
    wire.assertRoundTrip(codec, "{'sink-1':{'topics':['a']}}", new Topics("sink-1", List.of("a")));
    wire.assertProblems(codec, "{'s':{'topics':['a',2]}}", "INVALID_TYPE $.s.topics[1]");
    wire.assertProblems(codec, "{'s':{'topics':[]},'t':1}", "UNKNOWN_FIELD $.t");
    wire.assertProblems(codec, "{}", "INVALID_VALUE $");
  }

  record Email(String address) {
    @Creator
    static Email parse(String text) {
      if (!text.contains("@")) {
        throw new IllegalArgumentException("no @");
      }
      return new Email(text);
    }

    @EncodeAs
    String text() {
      return address;
    }
  }

  @Test
  void aCreatorThatRefuses() {
    Codec<List<Email>> codec = wire.codec(new TypeRef<>() {});
    wire.assertRoundTrip(codec, "['a@b']", List.of(new Email("a@b")));
    wire.assertProblems(codec, "['a@b','nope']", "INVALID_VALUE $[1]");
    assertThatThrownBy(() -> codec.decode(wire.document("['nope']")))
        .hasRootCauseInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aForeignClass() {
    Codec<Locale> codec =
        wire.builder()
            .adapter(
                Locale.class,
                Adapter.via(String.class, Locale::forLanguageTag, Locale::toLanguageTag))
            .build()
            .get(Locale.class);
    wire.assertRoundTrip(codec, "'fr-CA'", Locale.CANADA_FRENCH);
  }

  record Envelope(String kind, RawValue body) {}

  @Test
  void aRawValue() {
    Codec<Envelope> codec = wire.codec(Envelope.class);
    Envelope envelope = codec.decode(wire.document("{'kind':'a','body':{ 'x': 1, 'y': 2.0 }}"));
    byte[] span = wire.document("{ 'x': 1, 'y': 2.0 }");
    assertThat(envelope.body().toByteArray()).isEqualTo(span);
    assertThat(codec.encode(envelope)).containsSequence(span);
    for (Wire other : Wire.values()) {
      assertThat(other.codec(Point.class).decode(envelope.body())).isEqualTo(new Point(1, 2));
      assertThat(other.peer.read(other.codec(Envelope.class).encode(envelope)).replace(" ", ""))
          .isEqualTo("{\"kind\":\"a\",\"body\":{\"x\":1,\"y\":2.0}}");
    }
  }
}
