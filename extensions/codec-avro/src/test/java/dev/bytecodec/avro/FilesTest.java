package dev.bytecodec.avro;

import static dev.bytecodec.avro.Fixtures.AVRO;
import static dev.bytecodec.avro.Fixtures.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.DecodeException;
import dev.bytecodec.EncodeException;
import dev.bytecodec.Limits;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.avro.file.CodecFactory;
import org.apache.avro.file.DataFileStream;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Container files. */
class FilesTest {
  record Row(int n, String text) {}

  record Narrow(byte n) {}

  record Blank() {}

  private static final Codec<Row> ROWS = AVRO.get(Row.class);
  private static final int SYNC = 16;

  private static List<Row> rows(int count) {
    return IntStream.range(0, count).mapToObj(n -> new Row(n, "é".repeat(n % 50))).toList();
  }

  private static <T> byte[] file(Codec<T> codec, List<T> values, String compression) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (AvroFileWriter<T> out =
        AvroFiles.writer(codec, bytes, CodecFactory.fromString(compression))) {
      values.forEach(out::write);
    }
    return bytes.toByteArray();
  }

  private static <T> List<T> read(Codec<T> codec, byte[] file) {
    return AvroFiles.read(codec, new ByteArrayInputStream(file)).toList();
  }

  private static String failure(Codec<?> codec, byte[] file) {
    return Fixtures.place(
        catchThrowableOfType(DecodeException.class, () -> read(codec, file)).problems().get(0));
  }

  /** Returns a file with blocks that are spelled out, but for their sync markers. */
  private static byte[] withBlocks(Codec<?> codec, String compression, String... blocks) {
    byte[] header = file(codec, List.of(), compression);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.writeBytes(header);
    for (String block : blocks) {
      bytes.writeBytes(hex(block));
      bytes.write(header, header.length - SYNC, SYNC);
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"null", "deflate", "bzip2", "snappy", "zstandard", "xz"})
  void manyBlocksComeBackHereAndInApacheAvro(String compression) throws IOException {
    List<Row> rows = rows(3000);
    byte[] file = file(ROWS, rows, compression);
    assertThat(read(ROWS, file)).isEqualTo(rows);
    List<Row> theirs = new ArrayList<>();
    try (var in =
        new DataFileStream<GenericRecord>(
            new ByteArrayInputStream(file), new GenericDatumReader<>())) {
      in.forEach(record -> theirs.add(new Row((int) record.get(0), record.get(1).toString())));
    }
    assertThat(theirs).isEqualTo(rows);
  }

  @Test
  void aFileIsReadAsFarAsItIsAskedForAndClosed() {
    byte[] file = file(ROWS, rows(9000), "null");
    boolean[] closed = {false};
    ByteArrayInputStream input =
        new ByteArrayInputStream(file) {
          @Override
          public void close() {
            closed[0] = true;
          }
        };
    try (Stream<Row> all = AvroFiles.read(ROWS, input)) {
      assertThat(input.available()).isEqualTo(file.length);
      assertThat(all.limit(2).toList()).isEqualTo(rows(2));
      assertThat(input.available()).isGreaterThan(file.length / 2);
    }
    assertThat(closed[0]).isTrue();
  }

  @Test
  void aFileThatIsCutOffIsNotTakenForWhole() {
    byte[] file = file(ROWS, rows(3), "null");
    int header = withBlocks(ROWS, "null").length;
    for (int length = 0; length < file.length; length++) {
      if (length != header) {
        assertThat(failure(ROWS, Arrays.copyOf(file, length))).startsWith("END_OF_INPUT $ ");
      }
    }
    assertThat(read(ROWS, Arrays.copyOf(file, header))).isEmpty();
  }

  @Test
  void aProblemHasItsRecordAndItsOffsetInTheFile() {
    int at = withBlocks(ROWS, "null").length;
    byte[] file = withBlocks(ROWS, "null", "02 04 0000", "00 00", "04 0a 0200 800400");
    assertThat(read(ROWS, file)).map(Row::n).containsExactly(0, 1, 256);
    assertThat(failure(AVRO.get(Narrow.class), file))
        .isEqualTo("INVALID_VALUE $[2].n " + (at + 42));
  }

  @Test
  void aBlockIsHeldToWhatItDeclares() {
    int at = withBlocks(ROWS, "null").length;
    assertThat(failure(ROWS, withBlocks(ROWS, "null", "02 06 000000")))
        .isEqualTo("SYNTAX $[0] " + (at + 4));
    assertThat(failure(ROWS, withBlocks(ROWS, "null", "04 04 0000")))
        .startsWith("END_OF_INPUT $[1].n");
    assertThat(failure(ROWS, withBlocks(ROWS, "null", "7e 04 0000"))).isEqualTo("SYNTAX $ " + at);
    assertThat(failure(ROWS, withBlocks(ROWS, "null", "02 02 0000"))).startsWith("SYNTAX $ ");
    assertThat(failure(ROWS, withBlocks(ROWS, "null", "02 feffff7f")))
        .startsWith("END_OF_INPUT $ ");
    assertThat(failure(ROWS, withBlocks(ROWS, "null", "02 feffffff0f")))
        .startsWith("LIMIT_EXCEEDED $ ");
    assertThat(failure(ROWS, withBlocks(ROWS, "deflate", "02 04 ffff")))
        .startsWith("INVALID_VALUE $ ");
    assertThat(failure(ROWS, withBlocks(ROWS, "snappy", "02 10 ffffff0f00000000")))
        .startsWith("SYNTAX $ ");
    assertThat(failure(ROWS, hex("7b7d"))).isEqualTo("SYNTAX $ 0");
  }

  @Test
  void theLimitHoldsForAnExpandedBlock() {
    Limits limits = Limits.defaults().withMaxStreamBytes(1000);
    Codec<Row> tight = Codecs.builder().format(Avro.format()).limits(limits).build().get(Row.class);
    assertThat(failure(tight, file(ROWS, List.of(new Row(1, "a".repeat(2000))), "deflate")))
        .startsWith("LIMIT_EXCEEDED $ ");
  }

  @Test
  void recordsWithoutBytesComeBackButAreNotEndless() {
    Codec<Blank> codec = AVRO.get(Blank.class);
    assertThat(read(codec, file(codec, Collections.nCopies(70_000, new Blank()), "null")))
        .hasSize(70_000);
    assertThat(failure(codec, withBlocks(codec, "null", "feffffffffff7f 00")))
        .startsWith("LIMIT_EXCEEDED");
  }

  @Test
  void theRecordsOfAFileShareOneBudgetForItemsWithoutBytes() {
    Codec<Blank[]> codec = AVRO.get(Blank[].class);
    // Each record has 32,768 items.
    assertThat(failure(codec, withBlocks(codec, "null", "06 18" + "80800400".repeat(3))))
        .startsWith("LIMIT_EXCEEDED $[2] ");
  }

  @Test
  void theRecordsOfAFileShareOneBudgetForExponents() {
    Codec<BigDecimal> decimals = AVRO.get(BigDecimal.class);
    Codec<BigInteger> integers = AVRO.get(BigInteger.class);
    byte[] huge = file(decimals, Collections.nCopies(20_000, new BigDecimal("1e9999")), "deflate");
    assertThat(failure(integers, huge)).matches("LIMIT_EXCEEDED \\$\\[1\\d\\d] .*");
    byte[] round = file(decimals, Collections.nCopies(300_000, new BigDecimal("1e9")), "deflate");
    assertThat(read(integers, round)).hasSize(300_000);
  }

  @Test
  void aValueThatCannotBeWrittenLeavesTheFileSound() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    AvroFileWriter<Row> out = AvroFiles.writer(ROWS, bytes);
    assertThatThrownBy(() -> out.write(new Row(1, null))).isInstanceOf(EncodeException.class);
    out.write(new Row(2, ""));
    out.flush();
    assertThat(read(ROWS, bytes.toByteArray())).containsExactly(new Row(2, ""));
    out.close();
    out.close();
    assertThatThrownBy(() -> out.write(new Row(3, ""))).isInstanceOf(IllegalStateException.class);
  }

  /** Takes half of one write and fails, once it is told to, and works before and after. */
  private static final class Flaky extends OutputStream {
    final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Exception next;
    boolean closed;

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b});
    }

    @Override
    public void write(byte[] source, int from, int length) throws IOException {
      Exception failure = next;
      next = null;
      bytes.write(source, from, failure == null ? length : length / 2);
      if (failure instanceof IOException checked) {
        throw checked;
      } else if (failure != null) {
        throw (RuntimeException) failure;
      }
    }

    @Override
    public void close() {
      closed = true;
    }
  }

  @ParameterizedTest
  @CsvSource({"true,true", "true,false", "false,true", "false,false"})
  void afterTheStreamFailsOnceEveryCallFails(boolean checked, boolean inFlush) {
    Exception cause = checked ? new IOException("full") : new SecurityException("denied");
    Flaky stream = new Flaky();
    AvroFileWriter<Row> out = AvroFiles.writer(ROWS, stream);
    out.write(new Row(1, "kept"));
    out.flush();
    out.write(new Row(2, "lost"));
    stream.next = cause;
    assertThatThrownBy(inFlush ? out::flush : () -> out.write(new Row(3, "x".repeat(70_000))))
        .hasMessageContaining(cause.getMessage());
    int size = stream.bytes.size();
    for (Runnable call :
        List.<Runnable>of(() -> out.write(new Row(4, "")), out::flush, out::close)) {
      assertThatThrownBy(call::run)
          .isInstanceOf(checked ? UncheckedIOException.class : IllegalStateException.class)
          .hasMessageContaining("an earlier write")
          .hasCause(cause);
    }
    assertThat(stream.closed).isTrue();
    assertThat(stream.bytes.size()).isEqualTo(size);
    byte[] file = stream.bytes.toByteArray();
    assertThat(AvroFiles.read(ROWS, new ByteArrayInputStream(file)).findFirst())
        .contains(new Row(1, "kept"));
    assertThat(failure(ROWS, file)).startsWith("END_OF_INPUT");
  }

  @Test
  void aCodecOfAnotherFormatIsRefused() {
    Codec<Row> framed = Codecs.builder().format(Avro.singleObject()).build().get(Row.class);
    assertThatThrownBy(() -> read(Codecs.get(Row.class), hex("")))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> file(framed, rows(1), "null"))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
