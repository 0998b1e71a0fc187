package dev.bytecodec.tck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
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

/** Every wire shape of the model, in every format. */
interface ShapeContract {
  Wire wire();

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
  default void externalTags() {
    Subject<Paint> subject = wire().subject(Paint.class);
    subject.assertRoundTrip("{'Rgb':{'r':1,'g':2,'b':3}}", new Rgb(1, 2, 3));
    subject.assertRoundTrip("{'Hsv':[1,2,3]}", new Hsv(1, 2, 3));
    subject.assertRoundTrip("{'Grey':7}", new Grey(7));
    subject.assertRoundTrip("'Clear'", new Clear());
    subject.assertProblems("{'Hsv':[1,2]}", "MISSING_FIELD $.Hsv[2]");
    subject.assertProblems("{'Grey':7,'Hsv':[]}", "UNKNOWN_FIELD $.Hsv");
  }

  @Test
  default void adjacentTags() {
    Subject<Adjacent> subject = wire().subject(Adjacent.class);
    subject.assertRoundTrip("{'t':'Grey','c':7}", new Grey(7));
    subject.assertRoundTrip("{'t':'Clear'}", new Clear());
    subject.assertDecodes("{'c':7,'t':'Grey'}", new Grey(7));
    subject.assertDecodes("['Grey',7]", new Grey(7));
  }

  @Test
  default void internalTags() {
    Subject<Internal> subject = wire().subject(Internal.class);
    subject.assertRoundTrip("{'type':'Clear'}", new Clear());
    subject.assertDecodes("{'r':1,'type':'Rgb','g':2,'b':3}", new Rgb(1, 2, 3));
    assertThatThrownBy(() -> wire().codec(NoPlaceForTheTag.class))
        .isInstanceOf(DefinitionException.class)
        .hasMessageContaining("Hsv");
  }

  @Untagged({Found.class, Failed.class})
  sealed interface Reply {}

  record Found(int id, String name) implements Reply {}

  record Failed(String error) implements Reply {}

  @Test
  default void untaggedVariants() {
    wire()
        .subject(new TypeRef<List<Reply>>() {})
        .assertRoundTrip(
            "[{'id':1,'name':'a'},{'error':'gone'}]",
            List.of(new Found(1, "a"), new Failed("gone")));
    assertThat(wire().subject(Reply.class).assertProblems("{'id':'x'}", "NO_VARIANT_MATCHED $"))
        .allSatisfy(
            problem ->
                assertThat(problem.message().replace("$.v.", "$."))
                    .contains(
                        "Found ($.id: expected an integer", "Failed ($.error: missing field"));
  }

  @Tagged(tag = "type")
  sealed interface Expr {}

  record Negated(Expr of, Note note) implements Expr {}

  record Leaf() implements Expr {}

  record Note(@Rename("type") String kind) {}

  @Test
  default void deepLateTags() {
    String json = "{'type':'Leaf'}";
    Expr expected = new Leaf();
    for (int level = 0; level < 200; level++) {
      json = "{'note':{'type':'Leaf'},'of':" + json + ",'type':'Negated'}";
      expected = new Negated(expected, new Note("Leaf"));
    }
    Subject<Expr> subject = wire().subject(Expr.class);
    assertThat(subject.decode(subject.document(json))).isEqualTo(expected);
  }

  record Geo(int lat) {}

  record Doc(int id, @Flatten Geo geo, @Flatten Map<String, Value> rest) {}

  @DenyUnknown
  record Closed(int id, @Flatten Geo geo) {}

  @Test
  default void flattenedFields() {
    Doc doc = new Doc(1, new Geo(3), Map.of("z", Value.of(true)));
    wire().subject(Doc.class).assertDecodes("{'lat':3,'z':true,'id':1}", doc);
    wire().subject(Doc.class).assertRoundTrip("{'id':1,'lat':3,'z':true}", doc);
    wire().subject(Closed.class).assertProblems("{'lat':3,'z':[1],'id':1}", "UNKNOWN_FIELD $.z");
  }

  record Edit(Patch<String> note) {}

  record Row(@Required Optional<String> x) {}

  @Test
  default void absenceAndNull() {
    Subject<Edit> subject = wire().subject(Edit.class);
    subject.assertRoundTrip("{}", new Edit(Patch.absent()));
    subject.assertRoundTrip("{'note':null}", new Edit(Patch.ofNull()));
    subject.assertRoundTrip("{'note':'x'}", new Edit(Patch.of("x")));
    wire().subject(Row.class).assertRoundTrip("{'x':null}", new Row(Optional.empty()));
    wire().subject(Row.class).assertProblems("{}", "MISSING_FIELD $.x");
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
  default void enums() {
    String json = "['ON','disabled','PAUSED']";
    wire()
        .subject(new TypeRef<List<State>>() {})
        .assertDecodes(json, List.of(State.ON, State.OFF, State.UNKNOWN));
    List<Problem> problems =
        wire().subject(Switch[].class).assertProblems(json, "UNKNOWN_VARIANT $[2]");
    assertThat(problems)
        .allSatisfy(problem -> assertThat(problem.expected()).containsExactly("ON", "OFF"));
  }

  record Sloppy(@Coerce int n, @Coerce boolean b, @Coerce Map<String, String> m) {}

  record Point(int x, int y) {}

  record Route(@Coerce List<Point> p) {}

  record Reading(@Coerce(nulls = {"n/a", ""}) Optional<Double> v) {}

  @Test
  default void coercion() {
    wire()
        .subject(Sloppy.class)
        .assertDecodes(
            "{'n':'5','b':'true','m':{'a':15,'b':'6'}}",
            new Sloppy(5, true, Map.of("a", "15", "b", "6")));
    Subject<Route> routes = wire().subject(Route.class);
    Route one = new Route(List.of(new Point(1, 2)));
    routes.assertDecodes("{'p':''}", new Route(List.of()));
    routes.assertDecodes("{'p':{'x':1,'y':2}}", one);
    routes.assertRoundTrip("{'p':[{'x':1,'y':2}]}", one);
    wire().subject(Reading.class).assertDecodes("{'v':'n/a'}", new Reading(Optional.empty()));
    wire().subject(Reading.class).assertDecodes("{'v':''}", new Reading(Optional.empty()));
  }

  @With(TopicsAdapter.class)
  record Topics(String name, List<String> topics) {}

  record TopicList(List<String> topics) {}

  final class TopicsAdapter implements Adapter<Topics> {
    @Override
    public Topics decode(Decoder in) {
      MapAccess map = in.readMap();
      String name = map.nextKey();
      if (name == null) {
        throw in.invalidValue("a sink needs a name");
      }
      return new Topics(name, map.value().read(TopicList.class).topics());
    }

    @Override
    public void encode(Encoder out, Topics value) {
      out.writeMap().key(value.name()).write(TopicList.class, new TopicList(value.topics()));
    }
  }

  @Test
  default void aHandwrittenAdapter() {
    Subject<Topics> subject = wire().subject(Topics.class);
    subject.assertRoundTrip("{'sink-1':{'topics':['a']}}", new Topics("sink-1", List.of("a")));
    subject.assertProblems("{'s':{'topics':['a',2]}}", "INVALID_TYPE $.s.topics[1]");
    subject.assertProblems("{'s':{'topics':[]},'t':1}", "UNKNOWN_FIELD $.t");
    subject.assertProblems("{}", "INVALID_VALUE $");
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
  default void aCreatorThatRefuses() {
    Subject<List<Email>> subject = wire().subject(new TypeRef<>() {});
    subject.assertRoundTrip("['a@b']", List.of(new Email("a@b")));
    subject.assertProblems("['a@b','nope']", "INVALID_VALUE $[1]");
    assertThatThrownBy(() -> subject.decode(subject.document("['nope']")))
        .hasRootCauseInstanceOf(IllegalArgumentException.class);
  }

  @Test
  default void aForeignClass() {
    CodecRegistry registry =
        wire()
            .builder()
            .adapter(
                Locale.class,
                Adapter.via(String.class, Locale::forLanguageTag, Locale::toLanguageTag))
            .build();
    wire().subject(registry, Locale.class).assertRoundTrip("'fr-CA'", Locale.CANADA_FRENCH);
  }

  record Envelope(String kind, RawValue body) {}

  @Test
  default void aRawValue() {
    Codec<Envelope> codec = wire().codec(Envelope.class);
    Envelope envelope =
        codec.decode(wire().document(codec, "{'kind':'a','body':{ 'x': 1, 'y': 2.0 }}"));
    if (!wire().has(Departure.RAW_IS_RESPELLED)) {
      byte[] span = wire().document(wire().codec(Value.class), "{ 'x': 1, 'y': 2.0 }");
      assertThat(envelope.body().toByteArray()).isEqualTo(span);
      assertThat(codec.encode(envelope)).containsSequence(span);
    }
    assertThat(codec.decode(codec.encode(envelope))).isEqualTo(envelope);
    for (CodecRegistry other : List.of(wire().builder().build(), Codecs.builder().build())) {
      assertThat(other.get(Point.class).decode(envelope.body())).isEqualTo(new Point(1, 2));
      assertThat(other.get(Envelope.class).toValue(envelope))
          .hasToString("{\"kind\":\"a\",\"body\":{\"x\":1,\"y\":2.0}}");
    }
  }
}
