package dev.bytecodec.tests.release;

import dev.bytecodec.avro.Avro;
import dev.bytecodec.avro.AvroFileWriter;
import dev.bytecodec.avro.AvroFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.avro.file.CodecFactory;

/**
 * Writes the fixtures into a new folder. Run it with the jars of the release that they stand for.
 */
public final class FixtureWriter {
  private FixtureWriter() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectory(Path.of(arguments[0]));
    Files.createDirectory(folder.resolve("avro"));
    for (Fixture fixture : Fixture.documents()) {
      Files.write(folder.resolve(fixture.file()), fixture.codec().encode(fixture.value()));
    }
    for (Fixture fixture : Fixture.bareAvro()) {
      Files.writeString(
          folder.resolve(fixture.schemaFile()), Avro.schemaOf(fixture.codec()).toString());
      try (AvroFileWriter<Object> file =
          AvroFiles.writer(
              fixture.codec(),
              Files.newOutputStream(folder.resolve(fixture.containerFile())),
              CodecFactory.deflateCodec(6))) {
        file.write(fixture.value());
        file.flush();
        file.write(fixture.value());
      }
    }
  }
}
