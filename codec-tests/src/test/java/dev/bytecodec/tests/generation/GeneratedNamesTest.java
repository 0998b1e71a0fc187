package dev.bytecodec.tests.generation;

import static dev.bytecodec.tests.support.Samples.assertUnwritable;
import static dev.bytecodec.tests.support.Samples.json;
import static dev.bytecodec.tests.support.Samples.problemOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.TypeRef;
import dev.bytecodec.tests.support.ChildJvm;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Generated classes say which type they serve, in stack traces and where they are dumped. */
class GeneratedNamesTest {
  record Invoice(int total) {
    Invoice {
      if (total < 0) {
        throw new IllegalArgumentException();
      }
    }

    @Override
    public int total() {
      throw new IllegalStateException();
    }
  }

  record Parcel<T>(T content) {}

  static final class Program {
    public static void main(String[] arguments) {
      Codecs.get(new TypeRef<Parcel<Invoice>>() {});
    }
  }

  @Test
  void aStackTraceNamesTheTypeAndTheFormat() {
    Codec<Parcel<Invoice>> codec = Codecs.get(new TypeRef<Parcel<Invoice>>() {});
    Throwable decoding = problemOf(codec, json("{'content':{'total':-1}}")).cause();
    Throwable encoding =
        assertUnwritable(codec, new Parcel<>(new Invoice(1)), "$.content.total").getCause();
    assertNamed(decoding, "$JsonDecoder");
    assertNamed(encoding, "$JsonEncoder");
  }

  private static void assertNamed(Throwable cause, String role) {
    assertThat(cause.getStackTrace())
        .extracting(StackTraceElement::getClassName)
        .anyMatch(name -> name.contains(Invoice.class.getName() + role))
        .anyMatch(name -> name.contains(Parcel.class.getName() + "_Invoice" + role));
  }

  @Test
  void aSystemPropertyDumpsEachClass(@TempDir Path folder) throws Exception {
    Path dump = folder.resolve("made/on/demand");
    ChildJvm.runMain(folder, List.of("-Dbytecodec.dump=" + dump), Program.class);
    try (Stream<Path> files = Files.walk(dump)) {
      assertThat(files.map(file -> file.getFileName().toString()))
          .anyMatch(name -> name.matches(".*\\$Invoice\\$JsonDecoder\\d+\\.class"))
          .anyMatch(name -> name.matches(".*\\$Parcel_Invoice\\$JsonDecoder\\d+\\.class"));
    }
  }
}
