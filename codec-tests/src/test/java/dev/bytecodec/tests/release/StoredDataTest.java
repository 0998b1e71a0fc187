package dev.bytecodec.tests.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.avro.Avro;
import dev.bytecodec.avro.AvroFiles;
import dev.bytecodec.tck.support.Library;
import java.io.IOException;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What format version 1 wrote is read whole. Its files never change. */
class StoredDataTest {
  private static final String FIXTURE = "dev.bytecodec.tests.release.Fixture";
  private static final Path VERSION_1 =
      Library.locationOf(StoredDataTest.class.getName()).resolve("release/1");

  @ParameterizedTest
  @MethodSource(FIXTURE + "#documents")
  void documentsAreRead(Fixture fixture) throws IOException {
    assertIsStoredValue(
        fixture, fixture.codec().decode(Files.readAllBytes(VERSION_1.resolve(fixture.file()))));
  }

  /** Bare Avro is read by the derived schema, and a single object finds it by its fingerprint. */
  @ParameterizedTest
  @MethodSource(FIXTURE + "#bareAvro")
  void derivedSchemasStayTheSame(Fixture fixture) {
    assertThat(VERSION_1.resolve(fixture.schemaFile()))
        .hasContent(Avro.schemaOf(fixture.codec()).toString())
        .hasContent(Avro.schemaOf(fixture.value().getClass()).toString());
  }

  @ParameterizedTest
  @MethodSource(FIXTURE + "#bareAvro")
  void containerFilesAreRead(Fixture fixture) throws IOException {
    Path file = VERSION_1.resolve(fixture.containerFile());
    try (Stream<Object> records = AvroFiles.read(fixture.codec(), Files.newInputStream(file))) {
      assertThat(records.toList())
          .hasSize(2)
          .allSatisfy(read -> assertIsStoredValue(fixture, read));
    }
  }

  /** Trees are compared, since a raw value equals only one of its own format. */
  private static void assertIsStoredValue(Fixture fixture, Object read) {
    Codec<Object> json = Codecs.get((Type) fixture.value().getClass());
    assertThat(json.toValue(read)).isEqualTo(json.toValue(fixture.value()));
  }
}
