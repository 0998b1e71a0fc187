package dev.bytecodec.avro;

import static dev.bytecodec.avro.Fixtures.AVRO;
import static dev.bytecodec.avro.Fixtures.assertProblems;
import static dev.bytecodec.avro.Fixtures.hex;
import static dev.bytecodec.avro.Fixtures.reading;
import static dev.bytecodec.avro.Fixtures.record;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Problem;
import dev.bytecodec.value.Value;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Malformed bytes, and sizes that the bytes do not bear out. */
class BadInputTest {
  record Blank() {}

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'boolean'                                     | 02                   | SYNTAX $.f 1
          'int'                                         | 8080808010           | SYNTAX $.f 1
          'long'                                        | ffffffffffffffffff02 | SYNTAX $.f 1
          'long'                                        | ffff                 | END_OF_INPUT $.f 1
          'double'                                      | 00000000000000       | END_OF_INPUT $.f 1
          'string'                                      | 01                   | SYNTAX $.f 1
          'string'                                      | 04c328               | SYNTAX $.f 1
          'string'                                      | 06eda080             | SYNTAX $.f 1
          'bytes'                                       | feffffffffffffff7f   | END_OF_INPUT $.f 1
          {'type':'fixed','name':'F','size':2000000000} | 00                   | END_OF_INPUT $.f 1
          ['null','int']                                | 04                   | SYNTAX $.f 1
          ['null','int']                                | 01                   | SYNTAX $.f 1
          {'type':'enum','name':'E','symbols':['A']}    | 02                   | SYNTAX $.f 1
          {'type':'array','items':'int'}                | feffffff0f00         | END_OF_INPUT $.f 1
          {'type':'array','items':'int'}                | ffffffffffffffffff0100 | END_OF_INPUT $.f 1
          {'type':'array','items':'int'}                | 0104020000           | SYNTAX $.f 4
          {'type':'array','items':'int'}                | 017e0200             | END_OF_INPUT $.f 1
          {'type':'array','items':'boolean'}            | 04000700             | SYNTAX $.f[1] 3
          {'type':'array','items':'null'}               | feffffff0f00         | LIMIT_EXCEEDED $.f 1
          {'type':'map','values':'null'}                | feffffff0f00         | END_OF_INPUT $.f 1
          {'type':'map','values':'null'}                | 0202ff00             | SYNTAX $.f 2
          {'type':'bytes','logicalType':'big-decimal'}  | 040201               | SYNTAX $.f 1
          {'type':'bytes','logicalType':'big-decimal'}  | 0e0201feffffff0f     | LIMIT_EXCEEDED $.f 1
          'null'                                        | 00                   | SYNTAX $ 1
          """)
  void whatIsSkippedIsCheckedLikeWhatIsRead(String type, String bytes, String place) {
    String writer = record("R", "id 'int'", "f " + type);
    assertProblems(reading(writer, Value.class), hex("00" + bytes), place);
    assertProblems(reading(writer, Blank.class), hex("00" + bytes), place);
  }

  @Test
  void paddedNumbersAndBlocksWithSizesAreRead() {
    String writer = "{'type':'array','items':['null','int']}";
    assertThat(reading(writer, Value.class).decode(hex("03 0e 8200 8200 808000 02 0204 00")))
        .hasToString("[1,null,2]");
  }

  @Test
  void anyNumberOfItemsWithoutBytesComesBack() {
    Blank[] many = new Blank[200_000];
    Arrays.fill(many, new Blank());
    Codec<Blank[]> codec = AVRO.get(Blank[].class);
    assertThat(codec.decode(codec.encode(many))).hasSameSizeAs(many);
  }

  @Test
  void blocksOfItemsWithoutBytesShareOneBudget() {
    String writer = "{'type':'array','items':{'type':'array','items':'null'}}";
    // Three arrays of 32,768 nulls.
    assertProblems(
        reading(writer, Value.class),
        hex("06" + "80800400".repeat(3) + "00"),
        "LIMIT_EXCEEDED $[2] 9");
  }

  @Test
  void aSchemaCannotMultiplyOrNestEmptyRecordsWithoutEnd() {
    String doubling = record("R0");
    for (int i = 1; i < 60; i++) {
      doubling = record("R" + i, "a " + doubling, "b 'R" + (i - 1) + "'");
    }
    assertProblems(reading(doubling, Blank.class), hex(""), "LIMIT_EXCEEDED $ 0");
    assertThat(reading(record("R", "a 'R'", "b 'R'"), Blank.class).tryDecode(hex("")).problems())
        .map(Problem::kind)
        .containsExactly(Problem.Kind.LIMIT_EXCEEDED);
  }

  record Line(byte count, String sku) {
    Line {
      if (sku.isEmpty()) {
        throw new IllegalArgumentException("no sku");
      }
    }
  }

  record Order(List<Line> lines, Map<Integer, Boolean> flags) {}

  @Test
  void tryDecodeGoesOnUntilTheBytesAreBroken() {
    assertProblems(
        AVRO.get(Order.class),
        hex("06 8004 0261 02 00 02 0261 00  06 0278 01 0231 00 0232 05 00"),
        "INVALID_VALUE $.lines[0].count 1",
        "INVALID_VALUE $.lines[1] 5",
        "INVALID_VALUE $.flags.x 12",
        "SYNTAX $.flags.2 20");
  }
}
