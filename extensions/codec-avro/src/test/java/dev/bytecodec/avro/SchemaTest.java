package dev.bytecodec.avro;

import static dev.bytecodec.avro.Fixtures.AVRO;
import static dev.bytecodec.avro.Fixtures.assertComeBack;
import static dev.bytecodec.avro.Fixtures.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.DecodeException;
import dev.bytecodec.DefinitionException;
import dev.bytecodec.annotation.Alias;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.Flatten;
import dev.bytecodec.annotation.IgnoreCase;
import dev.bytecodec.annotation.OmitIf;
import dev.bytecodec.annotation.Other;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.avro.annotation.AvroDecimal;
import dev.bytecodec.avro.annotation.AvroName;
import dev.bytecodec.avro.annotation.AvroTime;
import dev.bytecodec.value.Patch;
import dev.bytecodec.value.Value;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericRecordBuilder;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The schema that a type has, and the types that have none. */
class SchemaTest {
  private static String json(Schema schema) {
    return schema.toString().replace('"', '\'');
  }

  enum Size {
    @Rename("extra-small")
    XS,
    @Other
    ODD
  }

  @AvroName(value = "shop.Item", aliases = "Article")
  record Item(
      @Rename("unit-price") @Alias("price") double price,
      @Default("extra-small") Size size,
      @Nullable Item part) {}

  @Test
  void namesAliasesAndDefaults() {
    assertThat(json(Avro.schemaOf(Item.class)))
        .isEqualTo(
            "{'type':'record','name':'Item','namespace':'shop','fields':["
                + "{'name':'unit_price','type':'double','aliases':['price']},"
                + "{'name':'size','type':{'type':'enum','name':'Size',"
                + "'namespace':'dev.bytecodec.avro.SchemaTest','symbols':['extra_small','ODD'],"
                + "'default':'ODD'},'default':'extra_small'},"
                + "{'name':'part','type':['null','Item'],'default':null}],'aliases':['Article']}");
    assertComeBack(AVRO.get(Item.class), new Item(1, Size.XS, new Item(2, Size.ODD, null)));
  }

  record Geo(int lat, @Default("7") int lon) {}

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Defaulted(
      @Default float zero,
      @Default("0.1") float tenth,
      @Default("é") Optional<String> note,
      @Default("AP8=") byte[] bytes,
      @Default("1970-01-01T00:00:01Z") Instant time,
      @Default("-1.50") BigDecimal price,
      @Default("{\"a\":[{\"lat\":1}]}") Map<String, List<Geo>> places,
      @Default List<Long> none,
      @Nullable Value extra) {}

  @Test
  void apacheAvroFillsInTheSameDefaults() {
    Schema schema = Avro.schemaOf(Defaulted.class);
    byte[] ours = AVRO.get(Defaulted.class).encode(Codecs.get(Defaulted.class).decode("{}"));
    assertThat(Fixtures.datum(schema, ours))
        .hasToString(new GenericRecordBuilder(schema).build().toString());
    assertThat(json(schema.getField("note").schema())).isEqualTo("['string','null']");
  }

  record Sparse(
      @OmitIf(OmitIf.When.NULL) @Nullable String a,
      @OmitIf(OmitIf.When.DEFAULT) @Default("5") int b,
      Patch<String> c,
      @OmitIf(OmitIf.When.DEFAULT) @Default(method = "nine") long d) {
    static long nine() {
      return 9;
    }
  }

  @Test
  void aFieldThatIsLeftOutIsItsDefaultOrABranch() {
    Codec<Sparse> codec = AVRO.get(Sparse.class);
    Sparse none = new Sparse(null, 5, Patch.absent(), 9);
    assertThat(codec.encode(none)).isEqualTo(hex("00 0a 00 00"));
    assertComeBack(
        codec, none, new Sparse("a", 5, Patch.ofNull(), 1), new Sparse(null, 6, Patch.of("c"), 9));
    assertThat(json(Avro.schemaOf(codec).getField("c").schema()))
        .isEqualTo(
            "[{'type':'record','name':'Absent','namespace':'dev.bytecodec','fields':[]},'null','string']");
  }

  @IgnoreCase
  enum Mode {
    FAST,
    @Other
    ELSE
  }

  record Run(@Default("fast") Mode mode) {}

  @Test
  void aDefaultInAnotherCaseIsItsConstant() {
    assertThat(Avro.schemaOf(Run.class).getField("mode").defaultVal()).isEqualTo("FAST");
  }

  record Remark(Optional<String> text, @Default("1") int stars) {}

  record Place(int id, @Flatten Optional<Geo> geo, @Flatten Optional<Remark> remark) {}

  @Test
  void anOptionalGroupIsThereOrNot() {
    assertComeBack(
        AVRO.get(Place.class),
        new Place(1, Optional.empty(), Optional.empty()),
        new Place(1, Optional.of(new Geo(2, 7)), Optional.of(new Remark(Optional.empty(), 1))));
  }

  @Test
  void aTreeIsConvertedAsInAnyFormat() {
    Codec<Geo> codec = AVRO.get(Geo.class);
    assertThat(codec.fromValue(Value.object("lon", 1, "lat", 2))).isEqualTo(new Geo(2, 1));
    assertThat(codec.fromValue(Value.object("lat", 2.0))).isEqualTo(new Geo(2, 7));
    for (Value tree :
        List.of(
            Value.object(),
            Value.array(1),
            Value.object("lat", 2.5),
            Value.object("lat", 3_000_000_000L))) {
      assertThatThrownBy(() -> codec.fromValue(tree)).isInstanceOf(DecodeException.class);
    }
    assertThat(codec.fromValue(Value.object("lat", 1, "alt", 2))).isEqualTo(new Geo(1, 7));
  }

  record Page<T>(List<T> items) {}

  record Pages(Page<Geo> places, Page<String> words, @Rename("名前") String name) {}

  @Test
  void eachUseOfAGenericTypeHasItsName() {
    assertThat(Avro.schemaOf(Pages.class).getFields())
        .map(field -> field.name() + " " + field.schema().getName())
        .containsExactly("places Page_Geo", "words Page_String", "_u540d_u524d string");
  }

  record Open(int id, @Flatten Map<String, String> rest) {}

  @Transparent
  record Nest(List<Nest> inner) {}

  record Twins(@Rename("a-b") int one, @Rename("a.b") int two) {}

  @AvroName("Geo")
  record Rival(String name) {}

  record Rivals(Geo geo, Rival rival) {}

  record Misplaced(
      @AvroDecimal(precision = 4) double a,
      @AvroTime(TimeUnit.NANOSECONDS) LocalTime b,
      @AvroDecimal(precision = 2, scale = 3) BigDecimal c) {}

  @Test
  void whatAvroCannotExpressIsRefusedWithTheReason() {
    Map.of(
            Open.class, List.of("Open: an Avro record has no room for other keys"),
            Nest.class, List.of("Nest holds itself"),
            Twins.class, List.of("Twins.a.b: another field is also a_b"),
            Rivals.class, List.of("two types are both dev.bytecodec.avro.SchemaTest.Geo"),
            Misplaced.class,
                List.of("a: @AvroDecimal is for", "b: @AvroTime is for", "c: @AvroDecimal needs"))
        .forEach(
            (type, reasons) ->
                assertThatThrownBy(() -> AVRO.get(type))
                    .isInstanceOf(DefinitionException.class)
                    .hasMessageContainingAll(reasons.toArray(String[]::new)));
  }

  @Test
  void anyValueHasASchemaThatNeverChanges() {
    assertThat(json(Avro.schemaOf(Value.class)))
        .isEqualTo(
            "{'type':'record','name':'Value','namespace':'dev.bytecodec','fields':[{'name':'value',"
                + "'type':['null','boolean','long','double','string','bytes',"
                + "{'type':'record','name':'Decimal','fields':[{'name':'value',"
                + "'type':{'type':'bytes','logicalType':'big-decimal'}}]},"
                + "{'type':'array','items':'Value'},{'type':'map','values':'Value'}]}]}");
  }

  record Loose(Value a, Patch<Value> b, List<Object> c) {}

  @Test
  void treesKeepEveryKind() {
    Value tree = Value.object("k", Value.array(1, 1.5, new BigDecimal("1.10"), null, hex("ff")));
    assertComeBack(
        AVRO.get(Loose.class),
        new Loose(tree, Patch.of(tree), List.of(1, "x", Map.of("a", true))),
        new Loose(Value.of(null), Patch.ofNull(), List.of()),
        new Loose(Value.object(), Patch.absent(), List.of()));
  }
}
