package dev.bytecodec.avro;

import static dev.bytecodec.avro.Fixtures.AVRO;
import static dev.bytecodec.avro.Fixtures.record;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.DecodeException;
import dev.bytecodec.Problem;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.value.RawValue;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.file.CodecFactory;
import org.apache.avro.file.DataFileWriter;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.io.BinaryData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Small files that stand for much, read by a JVM with a small heap: honest ones, and the rest. */
class DenseFilesTest {
  private static final int HEAP_MIB = Integer.getInteger("heap", 48);

  /** A fifth of the heap, which fits in a block. */
  private static final int MANY = (HEAP_MIB << 20) / 5;

  private static final int SYNC = 16;
  private static final String BLANK = record("Blank");
  private static final String ROW = record("Row", "n 'int'");
  private static final String FREE_VALUES = "LIMIT_EXCEEDED .* without bytes than the limit.*";
  private static final String MEMORY = "LIMIT_EXCEEDED .* half the heap; raise -Xmx.*";

  private static final String EITHER = "(" + FREE_VALUES + "|" + MEMORY + ")";

  record Blank() {}

  record Row(int n) {}

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Padded(byte[] pad, List<Blank> items) {}

  record Filled(@Default List<String> a, @Default List<String> b, @Default List<String> c) {}

  @TempDir Path folder;
  private final List<String> arguments = new ArrayList<>();
  private final List<String> outcomes = new ArrayList<>();

  @Test
  void eachIsReadOrRefusedAtALimit() throws Exception {
    for (String codec : List.of("deflate", "bzip2", "zstandard", "xz")) {
      compressed(codec);
    }
    plain();
    schemas();
    String classPath =
        System.getProperty("jdk.module.path", "")
            + File.pathSeparator
            + System.getProperty("java.class.path");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(java, "-Xmx" + HEAP_MIB + "m", "-cp", classPath, Reader.class.getName()));
    command.addAll(arguments);
    Process child = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(child.getInputStream().readAllBytes(), UTF_8);
    assertThat(child.waitFor()).as(output).isZero();
    List<String> lines = output.lines().filter(line -> line.startsWith("> ")).toList();
    assertThat(lines).hasSameSizeAs(outcomes);
    for (int i = 0; i < lines.size(); i++) {
      assertThat(lines.get(i)).as("file %d", i).matches("> " + outcomes.get(i));
    }
  }

  private void compressed(String codec) throws IOException {
    byte[] zeros = block(codec, 1, join(varint(MANY), new byte[MANY + 1]));
    expect(EITHER, Row[].class, file(array(ROW), codec, zeros));
    expect(MEMORY, Object.class, file(array("'string'"), codec, zeros));
    expect(MEMORY, int[].class, file(array("'int'"), codec, zeros));
    expect("1 read", Blank.class, file(record("R", "a " + array("'int'")), codec, zeros));
    expect("1 read", Padded.class, file(padded(), codec, zeros));
    expect(
        "LIMIT_EXCEEDED .* a block expands beyond the limit.*",
        byte[].class,
        file("'bytes'", codec, block(codec, 1, new byte[MANY * 3 / 2])));

    byte[] padding = join(varint(1 << 20), new byte[1 << 20]);
    byte[] blanks = block(codec, 1, join(padding, varint(64_000_000), varint(0)));
    expect(FREE_VALUES, Padded.class, file(padded(), codec, blanks));
    expect(FREE_VALUES, Blank.class, file(BLANK, codec, block(codec, 64_000_000, padding)));

    byte[] usual = block(codec, 64_000, new byte[64_000]);
    expect("1280000 read", Row.class, file(ROW, codec, repeat(usual, 20)));
    byte[] list = join(varint(0), repeat(varint(63), MANY / 1000), varint(0));
    expect("1 read", Padded.class, file(padded(), codec, block(codec, 1, list)));
    int ints = MANY / 8;
    expect(
        "1 read",
        int[].class,
        file(array("'int'"), codec, block(codec, 1, join(varint(ints), new byte[ints + 1]))));
    if (codec.equals("bzip2")) {
      expect(FREE_VALUES, Row.class, file(ROW, codec, block(codec, MANY, new byte[MANY])));
      expect(".* 32768 times its size.*", Padded.class, file(padded(), codec, repeat(zeros, 9)));
    } else if (codec.equals("deflate")) {
      byte[] text = join(varint(MANY + 3), new byte[MANY], "€".getBytes(UTF_8));
      byte[] file = file("'string'", codec, block(codec, 1, text));
      expect(MEMORY, String.class, file);
      expect(MEMORY, RawValue.class, file);
    }
  }

  private void plain() throws IOException {
    int size = MANY / 50;
    byte[] padding = join(varint(size), new byte[size]);
    for (String codec : List.of("null", "snappy")) {
      byte[] blanks = block(codec, 1, join(padding, varint(63L * size), varint(0)));
      expect(MEMORY, Padded.class, file(padded(), codec, blanks));
    }
    byte[] blanks = join(varint(size / 4), new byte[size / 4], varint(15L * size), varint(0));
    String nothing = "{'type':'fixed','name':'F','size':0}";
    for (String item : List.of(nothing, record("Outer", "a " + BLANK))) {
      String schema = record("R", "pad 'bytes'", "items " + array(item));
      expect(EITHER, Object.class, file(schema, "null", block("null", 1, blanks)));
    }
    byte[] shortBlocks = join(repeat(varint(63), size / 8), varint(0));
    expect(MEMORY, Filled[].class, file(array(BLANK), "null", block("null", 1, shortBlocks)));

    byte[] items = block("null", 1, join(varint(size), new byte[size + 1]));
    String nulls = list(4000, i -> "{'name':'f" + i + "','type':'null'}");
    String wide = "{'type':'record','name':'W','fields':[" + nulls + "]}";
    String deep = "'int'";
    for (int i = 0; i < 200; i++) {
      deep = record("D" + i, "a " + deep);
    }
    for (String item : List.of(deep, record("R", "w " + wide, "n 'int'"))) {
      expect(FREE_VALUES, Object.class, file(array(item), "null", items));
    }
    expect(MEMORY, Object.class, file(array("[" + wide + "]"), "null", items));
    expect(
        FREE_VALUES, Blank.class, file(record("R", "a " + array("[" + wide + "]")), "null", items));
    expect(
        MEMORY,
        Object.class,
        file("{'type':'map','values':" + record("V", "a " + nested(20)) + "}", "null", items));
    expect(
        FREE_VALUES,
        Object.class,
        file(record("R", "w " + wide, "r 'R'"), "null", block("null", 1, varint(0))));
    String longName = record("R", "n".repeat(5000) + " 'int'");
    expect(MEMORY, RawValue.class, file(array(longName), "null", items));
  }

  private void schemas() throws IOException {
    String doubling = record("R0");
    for (int i = 1; i < 60; i++) {
      doubling = record("R" + i, "a " + doubling, "b 'R" + (i - 1) + "'");
    }
    expect(FREE_VALUES, Object.class, file(doubling, "null", block("null", 1, new byte[0])));

    String shared = "[" + list(3000, i -> record("R" + i, "a 'R" + Math.max(i - 1, 0) + "'")) + "]";
    String spaced =
        "{'type':'record','name':'R','namespace':'"
            + "n".repeat(100_000)
            + "','fields':[{'name':'a','type':["
            + list(3000, i -> "{'type':'fixed','name':'F" + i + "','size':1}")
            + "]}]}";
    for (String schema :
        List.of(
            "[".repeat(100_000),
            "{'type':'int','x':[" + "{},".repeat(MANY / 10) + "{}]}",
            "{'type':'fixed','name':'F','size':1,'aliases':["
                + list(2000, i -> "'a" + i + "'")
                + "]}",
            shared,
            spaced)) {
      expect(
          "LIMIT_EXCEEDED .* schema is beyond the limit of .*",
          Object.class,
          file(schema, "null", new byte[0]));
    }
    String largest = "{'type':'int','x':[" + "{},".repeat((HEAP_MIB << 20) / 128 / 4) + "{}]}";
    expect("0 read", Object.class, file(largest, "null", new byte[0]));
  }

  private void expect(String outcome, Class<?> type, byte[] file) throws IOException {
    outcomes.add(outcome);
    arguments.add(type.getName());
    arguments.add(Files.write(folder.resolve(outcomes.size() + ".avro"), file).toString());
  }

  private static String padded() {
    return record("Padded", "pad 'bytes'", "items " + array(BLANK));
  }

  private static String array(String items) {
    return "{'type':'array','items':" + items + "}";
  }

  private static String nested(int levels) {
    return levels == 0 ? "'null'" : record("N" + levels, "a " + nested(levels - 1));
  }

  private static String list(int count, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(joining(","));
  }

  private static byte[] file(String schema, String codec, byte[] blocks) {
    return join(
        new byte[] {'O', 'b', 'j', 1},
        varint(2),
        string("avro.schema"),
        string(schema.replace('\'', '"')),
        string("avro.codec"),
        string(codec),
        varint(0),
        new byte[SYNC],
        blocks);
  }

  /** Returns a block as Apache Avro compresses it, with any count, and a sync marker of zeros. */
  private static byte[] block(String codec, long count, byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataFileWriter<Object> out = new DataFileWriter<>(new GenericDatumWriter<>())) {
      out.setCodec(codec.equals("xz") ? CodecFactory.xzCodec(0) : CodecFactory.fromString(codec));
      out.create(Schema.create(Schema.Type.NULL), bytes, new byte[SYNC]);
      out.flush();
      bytes.reset();
      out.appendEncoded(ByteBuffer.wrap(content));
    }
    return join(varint(count), Arrays.copyOfRange(bytes.toByteArray(), 1, bytes.size()));
  }

  private static byte[] string(String text) {
    return join(varint(text.length()), text.getBytes(UTF_8));
  }

  private static byte[] varint(long value) {
    byte[] bytes = new byte[10];
    return Arrays.copyOf(bytes, BinaryData.encodeLong(value, bytes, 0));
  }

  private static byte[] repeat(byte[] part, int times) {
    return join(Stream.generate(() -> part).limit(times).toArray(byte[][]::new));
  }

  private static byte[] join(byte[]... parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Stream.of(parts).forEach(bytes::writeBytes);
    return bytes.toByteArray();
  }

  /** Reads each file as the class that is named before it, and prints what came of that. */
  public static final class Reader {
    private Reader() {}

    public static void main(String[] args) throws Exception {
      for (int i = 0; i < args.length; i += 2) {
        InputStream file = Files.newInputStream(Path.of(args[i + 1]));
        try (Stream<?> records = AvroFiles.read(AVRO.get(Class.forName(args[i])), file)) {
          System.out.println("> " + records.count() + " read");
        } catch (DecodeException e) {
          Problem problem = e.problems().get(0);
          System.out.println(
              "> " + problem.kind() + " " + problem.path() + " " + problem.message());
        }
      }
    }
  }
}
