package dev.bytecodec.tests.structs;

import static dev.bytecodec.tests.support.Samples.assertEncodes;
import static dev.bytecodec.tests.support.Samples.json;
import static dev.bytecodec.tests.support.Samples.reasonsAgainst;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.tck.support.Sources;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the names of a creator's parameters come from, under each way of compiling. */
class ParameterNamesTest {
  private static final String DOCUMENT = json("{'id':1,'name':'a'}");
  private static final String SOURCE =
      """
      import dev.bytecodec.annotation.*;
      public class Users {
        public static class Built {
          public final long id;
          public final String name;
          @Creator Built(%1$s long id, %2$s String name) { this.id = id; this.name = name; }
        }
        public static class Made {
          public final long id;
          public final String name;
          private Made(long a, String b) { id = a; name = b; }
          @Creator static Made of(%1$s long id, %2$s String name) {
            String local = name.strip();
            return new Made(id, local);
          }
        }
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"-parameters", "-g"})
  void theCompilerRecordsThem(String option) throws Exception {
    for (Class<?> type : compile(option, "", "")) {
      assertRewritten(Codecs.get(type));
    }
  }

  @Test
  void renameGivesThem() throws Exception {
    for (Class<?> type : compile("-g:none", "@Rename(\"id\")", "@Rename(\"name\")")) {
      assertRewritten(Codecs.get(type));
    }
  }

  @Test
  void withoutThemTheTypeIsRefusedWithTheRemedy() throws Exception {
    for (Class<?> type : compile("-g:none", "@Rename(\"id\")", "")) {
      assertThat(reasonsAgainst(type))
          .contains(
              "parameter 2 of the @Creator of "
                  + type.getSimpleName()
                  + " has no name; compile with -parameters, or give it @Rename");
    }
  }

  private Class<?>[] compile(String option, String onId, String onName) throws Exception {
    Path classes =
        new Sources()
            .add("Users", SOURCE.formatted(onId, onName))
            .options(option)
            .compileTo(folder);
    return Sources.loader(classes).loadClass("Users").getClasses();
  }

  private static <T> void assertRewritten(Codec<T> codec) {
    assertEncodes(codec, codec.decode(DOCUMENT), DOCUMENT);
  }
}
