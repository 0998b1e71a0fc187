package dev.bytecodec.tests.loading;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.spi.WireReader;
import dev.bytecodec.spi.WireWriter;
import dev.bytecodec.tck.support.Library;
import dev.bytecodec.tck.support.Sources;
import dev.bytecodec.tests.support.ChildJvm;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.TypeVariable;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A format in a module that sees only the exported packages compiles without a warning and runs,
 * although the superclass of readers and writers is not exported.
 */
class OutsideFormatTest {
  private static final String MODULE =
      "module outside { requires transitive dev.bytecodec; exports outside; }";

  /** It hands all work to JSON, and even has its name. */
  private static final String FORMAT =
      """
      package outside;
      import dev.bytecodec.spi.*;
      final class Own implements Format {
        private final Format json = dev.bytecodec.json.Json.strict();
        public String name() { return json.name(); }
        public boolean isText() { return true; }
        public Class<OwnWireReader> readerClass() { return OwnWireReader.class; }
        public Class<OwnWireWriter> writerClass() { return OwnWireWriter.class; }
        public WireReader reader(byte[] bytes, int from, int to, Bounds bounds) { return new OwnWireReader(json.reader(bytes, from, to, bounds)); }
        public WireReader reader(String text, Bounds bounds) { return new OwnWireReader(json.reader(text, bounds)); }
        public WireWriter writer(Bounds bounds) { return new OwnWireWriter(json.writer(bounds)); }
        public Name prepareName(String name) { return json.prepareName(name); }
        public NameTable prepareTable(java.util.Map<String, Integer> indexes) { return json.prepareTable(indexes); }
      }
      """;

  private static final String MAIN =
      """
      package outside;
      import dev.bytecodec.*;
      import dev.bytecodec.value.RawValue;
      public final class Main {
        public record Point(int x, int y) {}
        private Main() {}
        public static void main(String[] arguments) {
          CodecRegistry own = Codecs.builder().format(new Own()).build();
          Codec<Point> points = own.get(Point.class);
          System.out.println(points.encodeToString(points.decode("{\\"z\\":[],\\"y\\":2,\\"x\\":1}")));
          System.out.println(points.tryDecode("{\\"x\\":true}").problems().stream().map(Problem::path).toList());

          String text = "{\\"x\\": 1, \\"y\\": 2}";
          RawValue raw = own.get(RawValue.class).decode(text);
          System.out.println(points.decode(raw));
          System.out.println(own.get(RawValue.class).encodeToString(raw));
          System.out.println(Codecs.get(RawValue.class).encodeToString(raw));
          System.out.println(raw.equals(raw.detach()) + " " + raw.equals(RawValue.ofJson(text)));
        }
      }
      """;

  private static List<String> output;

  @BeforeAll
  static void compileAndRun(@TempDir Path folder) throws Exception {
    Path classes =
        new Sources()
            .options("-Xlint:all,-path", "-Werror") // The class path is that of the test runner.
            .add("module-info", MODULE)
            .add("outside.Own", FORMAT)
            .add("outside.OwnWireReader", forwarding(WireReader.class))
            .add("outside.OwnWireWriter", forwarding(WireWriter.class))
            .add("outside.Main", MAIN)
            .compileTo(folder.resolve("outside"));
    output =
        ChildJvm.run(
            folder,
            List.of(
                "--module-path", Library.pathWith(classes), "--module", "outside/outside.Main"));
  }

  @Test
  void itReadsWritesAndCollectsProblems() {
    assertThat(output).startsWith("{\"x\":1,\"y\":2}", "[$.x, $.y]");
  }

  @Test
  void itsRawValuesAreNotThoseOfAnotherFormatOfTheSameName() {
    assertThat(output)
        .endsWith("Point[x=1, y=2]", "{\"x\": 1, \"y\": 2}", "{\"x\":1,\"y\":2}", "true false");
  }

  /** Returns the source of a subclass that passes every call to another instance. */
  private static String forwarding(Class<?> parent) {
    String methods =
        Stream.of(parent.getDeclaredMethods())
            .filter(method -> (method.getModifiers() & ~Modifier.ABSTRACT) == Modifier.PUBLIC)
            .map(OutsideFormatTest::forwarding)
            .collect(joining("\n"));
    return """
        package outside;
        public final class Own%1$s extends %2$s {
          private final %2$s target;
          Own%1$s(%2$s target) { this.target = target; }
          %3$s
        }
        """
        .formatted(parent.getSimpleName(), parent.getName(), methods);
  }

  private static String forwarding(Method method) {
    String variables =
        Stream.of(method.getTypeParameters()).map(TypeVariable::getName).collect(joining(","));
    return "@Override public %s %s %s(%s) { %s target.%3$s(%s); }"
        .formatted(
            variables.isEmpty() ? "" : "<" + variables + ">",
            method.getGenericReturnType().getTypeName(),
            method.getName(),
            Stream.of(method.getParameters()).map(Parameter::toString).collect(joining(",")),
            method.getReturnType() == void.class ? "" : "return",
            Stream.of(method.getParameters()).map(Parameter::getName).collect(joining(",")));
  }
}
