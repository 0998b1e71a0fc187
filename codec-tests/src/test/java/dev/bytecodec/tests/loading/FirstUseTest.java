package dev.bytecodec.tests.loading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.tests.support.ChildJvm;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The first use takes as long as its classes take to load, so it loads none that it can spare. */
class FirstUseTest {
  private static final int MOST_CLASSES = 155;

  @TempDir Path folder;

  /** A program whose types have no annotation. */
  public static final class Plain {
    public enum Size {
      SMALL
    }

    public record Part(String name, double weight) {}

    public record Box(long id, Size size, List<Part> parts) {}

    public static void main(String[] arguments) {
      String text = "{\"id\":1,\"size\":\"SMALL\",\"parts\":[{\"name\":\"a\",\"weight\":0.5}]}";
      Codecs.get(Box.class).decode(text.getBytes(UTF_8));
    }
  }

  /** A program whose type has one annotation. */
  public static final class Renamed {
    public record Tally(@Rename("n") int count) {}

    public static void main(String[] arguments) {
      Codecs.get(Tally.class).decode("{\"n\":1}");
    }
  }

  @Test
  void decodingAPlainRecordLoadsNothingForWritingFailuresOrStreams() throws Exception {
    assertThat(libraryClassesOf(Plain.class))
        .contains("dev.bytecodec.Codec")
        .hasSizeLessThanOrEqualTo(MOST_CLASSES)
        .noneMatch(
            name -> name.matches(".*(Json\\w*Writer|Exception|Feed|\\.annotation\\.|Lambda).*"));
  }

  @Test
  void onlyTheAnnotationsInUseAreLoaded() throws Exception {
    assertThat(libraryClassesOf(Renamed.class))
        .filteredOn(name -> name.startsWith(Rename.class.getPackageName()))
        .contains(Rename.class.getName())
        .noneMatch(name -> name.matches(".*\\.(Alias|Default|Skip|Tagged|Flatten|OmitIf)"));
  }

  private List<String> libraryClassesOf(Class<?> program) throws Exception {
    return ChildJvm.runMain(folder, List.of("-Xlog:class+load::none"), program).stream()
        .map(line -> line.substring(0, line.indexOf(' ')))
        .filter(name -> name.matches("dev\\.bytecodec\\.(?!tests|generated).*"))
        .toList();
  }
}
