package dev.bytecodec.tests.schema;

import static dev.bytecodec.tests.schema.Judge.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.Check;
import dev.bytecodec.annotation.Coerce;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.Epoch;
import dev.bytecodec.annotation.TimePattern;
import dev.bytecodec.schema.Description;
import dev.bytecodec.schema.Tagging;
import dev.bytecodec.schema.WireField;
import dev.bytecodec.schema.WireType;
import dev.bytecodec.schema.WireType.Kind;
import dev.bytecodec.schema.WireVariant;
import dev.bytecodec.schema.WireVariant.Role;
import dev.bytecodec.spi.Adapter;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.Encoder;
import dev.bytecodec.spi.TypeToken;
import dev.bytecodec.value.Patch;
import dev.bytecodec.value.Value;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a codec says of itself, as data and as a schema. */
class DescriptionTest {
  private static WireType definition(Class<?> type) {
    Description description = Codecs.get(type).describe();
    return description.definitions().get(description.root().reference());
  }

  @Test
  void fieldsHaveTheirWireNamesAndDirections() {
    WireType keys = definition(Model.Keys.class);
    assertThat(keys.kind()).isEqualTo(Kind.STRUCT);
    assertThat(keys.deniesUnknown()).isTrue();
    assertThat(keys.fields())
        .extracting(
            WireField::name,
            WireField::aliases,
            WireField::isRequired,
            field -> field.type().isNullable(),
            WireField::isDecoded,
            WireField::isEncoded)
        .containsExactly(
            tuple("user_name", List.of("n", "nick"), true, false, true, true),
            tuple("mode", List.of("m"), false, true, true, true),
            tuple("open", List.of(), false, true, true, true),
            tuple("shown", List.of(), false, false, false, true),
            tuple("secret", List.of(), false, false, true, false));
  }

  @SuppressWarnings("ArrayRecordComponent") // The records are never compared.
  record Defaults(
      @Default("20") int a,
      @Default("20") String b,
      @Default("{\"x\":1,\"y\":2}") Model.Point c,
      @Default int[] d,
      @Default Map<String, Long> e,
      @Default Duration f,
      @Default boolean g,
      Optional<String> h,
      Patch<String> i,
      @Default(method = "now") Instant j,
      @Default @Epoch(TimeUnit.SECONDS) Duration k) {
    static Instant now() {
      return Instant.EPOCH;
    }
  }

  @Test
  void defaultsAreSpelledAsInput() {
    assertThat(definition(Defaults.class).fields())
        .extracting(field -> field.defaultValue().map(Value::toString).orElse("none"))
        .containsExactly(
            "20",
            "\"20\"",
            "{\"x\":1,\"y\":2}",
            "[]",
            "{}",
            "\"PT0S\"",
            "false",
            "null",
            "none",
            "none",
            "none");
  }

  @Test
  void variantsHaveTheirTagsAndRoles() {
    WireType union = definition(Model.Internal.class);
    assertThat(union.tagging().orElseThrow().style()).isEqualTo(Tagging.Style.INTERNAL);
    assertThat(union.tagging().orElseThrow().tagKey()).isEqualTo("type");
    assertThat(union.variants())
        .extracting(WireVariant::name, WireVariant::role, WireVariant::tags, WireVariant::isDefault)
        .containsExactly(
            tuple("Circle", Role.TAGGED, json("['Circle','round']").elements(), true),
            tuple("Group", Role.TAGGED, json("['Group']").elements(), false),
            tuple("Unknown", Role.OTHER, json("['Unknown']").elements(), false));
    assertThat(union.variants().get(1).type().fields())
        .extracting(WireField::name)
        .containsExactly("type", "parts");
  }

  @Test
  void flattenedFieldsStandInTheirParent() {
    WireType struct = definition(Model.Catching.class);
    assertThat(struct.fields())
        .extracting(WireField::name, WireField::isRequired, WireField::requiredWith)
        .containsExactly(
            tuple("id", true, List.of()),
            tuple("x", false, List.of("y")),
            tuple("y", false, List.of("x")));
    assertThat(struct.key().orElseThrow().javaClass()).isEqualTo(Long.class);
    assertThat(struct.element().orElseThrow().kind()).isEqualTo(Kind.STRING);
  }

  record Point(Model.Point other, Model.Tree<long[]> tree) {}

  @Test
  void recursionGoesThroughDefinitionsWithNamesOfTheirOwn() {
    Map<String, WireType> definitions = Codecs.get(Point.class).describe().definitions();
    assertThat(definitions.keySet()).containsExactly("Point", "Point2", "Tree_longArray");
    assertThat(
            definitions
                .get("Tree_longArray")
                .fields()
                .get(1)
                .type()
                .element()
                .orElseThrow()
                .reference())
        .isEqualTo("Tree_longArray");
  }

  @Test
  void aDescriptionCannotBeChanged() {
    WireType keys = definition(Model.Keys.class);
    for (Collection<?> part :
        List.of(
            Codecs.get(Point.class).describe().definitions().keySet(),
            keys.fields(),
            keys.fields().get(0).aliases(),
            keys.constraints(),
            keys.fields().get(1).type().variants())) {
      assertThatThrownBy(part::clear).isInstanceOf(UnsupportedOperationException.class);
    }
  }

  record Order(
      @Check("isEven") byte count,
      @Default("ON") Model.State state,
      @Nullable String note,
      @TimePattern("dd/MM/yyyy") LocalDate due,
      @Epoch(TimeUnit.MILLISECONDS) Instant at,
      List<Order> parts) {
    static boolean isEven(byte count) {
      return count % 2 == 0;
    }
  }

  @Test
  void aCheckIsARuleWithoutKeywords() {
    assertThat(definition(Order.class).fields().get(0).type().constraints())
        .containsExactly(Value.object());
  }

  @Test
  void aPlainTypeHasAPlainSchema() {
    assertThat(Codecs.get(Order.class).jsonSchema())
        .isEqualTo(
            json(
                """
        {'$schema':'https://json-schema.org/draft/2020-12/schema', '$ref':'#/$defs/Order', '$defs':{'Order':{
          'type':'object',
          'properties':{
            'count':{'type':'integer','minimum':-128,'maximum':127},
            'state':{'type':'string','enum':['ON','OFF','disabled'],'default':'ON'},
            'note':{'type':['string','null'],'default':null},
            'due':{'type':'string','description':'a time in the pattern dd/MM/yyyy'},
            'at':{'type':'number'},
            'parts':{'type':'array','items':{'$ref':'#/$defs/Order'}}},
          'required':['count','due','at','parts']}}}
        """));
  }

  @Test
  void aTypeThatIsItsOwnBareElementGivesNoEndlessSchema() {
    Codec<Model.Scalar> codec = Codecs.builder().coerce().build().get(Model.Scalar.class);
    Judge judge = new Judge(codec);
    assertThat(codec.tryDecode("[\"1\",[null]]").problems()).isEmpty();
    assertThat(judge.accepts("[\"1\",[null]]")).isTrue();
    assertThat(codec.tryDecode("true").isOk()).isFalse();
    assertThat(judge.accepts("true")).as("the schema is looser here").isTrue();
  }

  record Stamp(@Coerce @Epoch(TimeUnit.SECONDS) Instant at) {}

  @Test
  void aCoercedEpochTimeMayBeQuoted() {
    assertThat(Codecs.get(Stamp.class).decode("{\"at\":\"0\"}").at()).isEqualTo(Instant.EPOCH);
    assertThat(new Judge(Codecs.get(Stamp.class)).accepts("{\"at\":\"0\"}")).isTrue();
  }

  private record Declaring(@Nullable TypeToken<?> wireType) implements Adapter<String> {
    @Override
    public String decode(Decoder in) {
      return in.readString();
    }

    @Override
    public void encode(Encoder out, String value) {
      out.writeString(value);
    }
  }

  @ParameterizedTest
  @CsvSource({
    ",",
    "java.lang.String, string",
    "java.util.List, array",
    "java.util.Map, object",
    "java.lang.Thread,",
    "boolean, boolean"
  })
  void anAdapterHasTheSchemaOfItsWireType(@Nullable Class<?> wireType, @Nullable String expected) {
    Codec<String[]> codec =
        Codecs.builder()
            .adapter(String.class, new Declaring(wireType == null ? null : TypeToken.of(wireType)))
            .build()
            .get(String[].class);
    Value items = codec.jsonSchema().get("items");
    assertThat(items.isMissing() ? null : items)
        .isEqualTo(expected == null ? null : Value.object("type", expected));
  }

  @Test
  void anAdapterMayBeWrittenAsAGenericType() {
    Adapter<String> words =
        Adapter.via(
            new TypeRef<List<Character>>() {}, Object::toString, text -> List.of(text.charAt(0)));
    var codec = Codecs.builder().adapter(String.class, words).build().get(String.class);

    assertThat(codec.encodeToString("a")).isEqualTo("[\"a\"]");
    assertThat(codec.jsonSchema().at("/items/type").asString()).contains("string");
  }
}
