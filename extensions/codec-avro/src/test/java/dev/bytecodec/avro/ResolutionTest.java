package dev.bytecodec.avro;

import static dev.bytecodec.avro.Fixtures.assertProblems;
import static dev.bytecodec.avro.Fixtures.hex;
import static dev.bytecodec.avro.Fixtures.reading;
import static dev.bytecodec.avro.Fixtures.record;
import static dev.bytecodec.avro.Fixtures.resolve;
import static dev.bytecodec.avro.Fixtures.written;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bytecodec.annotation.Alias;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.IgnoreCase;
import dev.bytecodec.annotation.Other;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.Tuple;
import dev.bytecodec.annotation.Untagged;
import dev.bytecodec.annotation.With;
import dev.bytecodec.spi.Adapter;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.Encoder;
import dev.bytecodec.value.Text;
import dev.bytecodec.value.Value;
import java.util.Map;
import java.util.Optional;
import org.apache.avro.SchemaCompatibility;
import org.apache.avro.SchemaCompatibility.SchemaCompatibilityType;
import org.junit.jupiter.api.Test;

/** Reading what another schema wrote. */
class ResolutionTest {
  record User(
      long id, @Alias("login") String name, @Default("3") int level, Optional<String> note) {}

  @Test
  void fieldsAreReorderedSkippedRenamedAndDefaulted() {
    String writer =
        record(
            "Old", "junk {'type':'map','values':['null','bytes']}", "login 'string'", "id 'int'");
    assertThat(
            resolve(
                writer, "{'junk':{'a':null,'b':{'bytes':'x'}},'login':'ann','id':7}", User.class))
        .isEqualTo(new User(7, "ann", 3, Optional.empty()));
  }

  @Test
  void aNameGoesBeforeAnAlias() {
    String writer = record("User", "login 'int'", "name 'string'", "id 'long'");
    assertThat(resolve(writer, "{'login':1,'name':'ann','id':7}", User.class).name())
        .isEqualTo("ann");
  }

  @Test
  void primitivesArePromotedJustWhereApacheAvroAllowsIt() {
    Map<String, String> samples =
        Map.of(
            "int", "1", "long", "1", "float", "1.0", "double", "1.0", "string", "'a'", "bytes",
            "'a'", "boolean", "true");
    Map<Class<?>, Object> wanted =
        Map.of(
            int.class,
            1,
            long.class,
            1L,
            float.class,
            1f,
            double.class,
            1d,
            String.class,
            "a",
            byte[].class,
            hex("61"),
            boolean.class,
            true);
    samples.forEach(
        (name, json) ->
            wanted.forEach(
                (type, value) -> {
                  String writer = "'" + name + "'";
                  SchemaCompatibilityType verdict =
                      SchemaCompatibility.checkReaderWriterCompatibility(
                              Avro.schemaOf(type), Fixtures.schema(writer))
                          .getType();
                  if (verdict == SchemaCompatibilityType.COMPATIBLE) {
                    assertThat(resolve(writer, json, type)).isEqualTo(value);
                  } else {
                    assertProblems(
                        reading(writer, type), written(writer, json), "INVALID_TYPE $ 0");
                  }
                }));
  }

  @Test
  void aBranchThatDoesNotMatchIsAProblemOnlyWhereItIsUsed() {
    String writer = "{'type':'array','items':['null','int','string','double']}";
    assertThat(resolve(writer, "[{'int':1}]", long[].class)).containsExactly(1);
    assertProblems(
        reading(writer, long[].class),
        written(writer, "[null,{'int':1},{'double':1},{'string':'x'}]"),
        "INVALID_TYPE $[0] 1",
        "INVALID_TYPE $[2] 4",
        "INVALID_TYPE $[3] 13");
  }

  @Test
  void aTreeAmongRecordsIsReadForWhatItHolds() {
    String writer =
        "[" + record("Cat") + "," + record("Dog") + "," + Avro.schemaOf(Value.class) + "]";
    assertThat(reading(writer, User.class).decode(hex("04 10 04 046964 0402 086e616d65 0800 00")))
        .isEqualTo(new User(1, "", 3, Optional.empty()));
  }

  enum Suit {
    @Rename("black-club")
    CLUB,
    @Alias("LOVE")
    HEART
  }

  enum Loose {
    LOVE,
    @Other
    ELSE
  }

  @Test
  void symbolsAreMatchedByName() {
    String writer = "{'type':'enum','name':'E','symbols':['SPADE','LOVE','black_club']}";
    assertThat(resolve(writer, "'black_club'", Suit.class)).isEqualTo(Suit.CLUB);
    assertThat(resolve(writer, "'LOVE'", Suit.class)).isEqualTo(Suit.HEART);
    assertThat(resolve(writer, "'SPADE'", Loose.class)).isEqualTo(Loose.ELSE);
    assertProblems(reading(writer, Suit.class), hex("00"), "UNKNOWN_VARIANT $ 0");
  }

  @Tuple
  record Span(int from, @Default("9") int to) {}

  @Test
  void aTupleNeedsItsFieldsInOrder() {
    assertThat(resolve(record("S", "x 'int'", "from 'int'"), "{'x':0,'from':1}", Span.class))
        .isEqualTo(new Span(1, 9));
    assertProblems(
        reading(record("S", "to 'int'", "from 'int'"), Span.class),
        hex("02 04"),
        "INVALID_TYPE $ 0");
  }

  @IgnoreCase
  record Caseless(int a, int b) {}

  @Test
  void aFieldThatIsGuessedAfterItWasFoundIsRepeated() {
    String writer = record("R", "B 'int'", "a 'int'", "b 'int'");
    assertProblems(reading(writer, Caseless.class), hex("02 04 06"), "DUPLICATE_FIELD $.b 2");
  }

  record Outer(Inner first, int x, int y, int z) {}

  record Inner(User user, int n) {}

  /** Each missing field has the value skipped again, and three of its levels start at one byte. */
  @Test
  void valuesThatStartAtOneByteAreToldApart() {
    String user = record("U", "name 'string'", "id 'long'");
    String writer = record("O", "first " + record("I", "user " + user, "n 'int'"));
    byte[] bytes =
        written(writer, "{'first':{'user':{'name':'" + "a".repeat(300) + "','id':1},'n':2}}");
    assertProblems(
        reading(writer, Outer.class),
        bytes,
        "MISSING_FIELD $.x 304",
        "MISSING_FIELD $.y 304",
        "MISSING_FIELD $.z 304");
  }

  @Untagged
  sealed interface Guess {}

  record Holder(Value tree) implements Guess {}

  @With(ByTrial.class)
  record Tried(Guess guess) {}

  static final class ByTrial implements Adapter<Tried> {
    @Override
    public Tried decode(Decoder in) {
      return new Tried(in.read(Guess.class));
    }

    @Override
    public void encode(Encoder out, Tried value) {
      out.write(Guess.class, value.guess());
    }
  }

  @Test
  void alsoWhileAnAdapterTriesUntaggedVariants() {
    String writer = record("H", "tree " + record("A", "b " + record("B", "n 'int'")));
    Tried tried = reading(writer, Tried.class).decode(hex("02"));
    assertThat(tried.guess()).isEqualTo(new Holder(Value.object("b", Value.object("n", 1))));
    Fixtures.assertComeBack(Fixtures.AVRO.get(Tried.class), tried);
  }

  @Test
  void itemsWithoutBytesHaveTheirOwnPaths() {
    assertProblems(
        reading("{'type':'array','items':'null'}", String[].class),
        hex("04 00"),
        "INVALID_TYPE $[0] 1",
        "INVALID_TYPE $[1] 1");
  }

  @Test
  void anyDataIsATreeAndTextIsBorrowed() {
    String writer = record("R", "day {'type':'int','logicalType':'date'}", "u ['null','float']");
    assertThat(resolve(writer, "{'day':1,'u':{'float':1.5}}", Value.class))
        .hasToString("{\"day\":\"1970-01-02\",\"u\":1.5}");
    byte[] bytes = hex("02 61");
    Text text = Fixtures.AVRO.get(Text.class).decode(bytes);
    bytes[1] = 'b';
    assertThat(text.toString()).isEqualTo("b");
  }

  @Test
  void aCodecForAnotherWriterDoesNotWrite() {
    assertThatThrownBy(() -> reading("'int'", long.class).encode(1L))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThat(reading("'long'", long.class).encode(1L)).isEqualTo(hex("02"));
  }
}
