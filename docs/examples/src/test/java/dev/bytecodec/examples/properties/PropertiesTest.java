package dev.bytecodec.examples.properties;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.TypeRef;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;

/** The example format agrees with the JDK on what a file holds. */
class PropertiesTest {
  private static final Codec<Map<String, String>> CODEC =
      Codecs.builder().format(new PropertiesFormat()).build().get(new TypeRef<>() {});

  private static final Map<String, String> AWKWARD =
      Map.of(
          "a b", "  x = y ", "#=:!", "C:\\new\r\n\t", "é", "🚀$1", "", "true", "n", "12", "e", "");

  private static Properties load(String file) throws IOException {
    Properties properties = new Properties();
    properties.load(new StringReader(file));
    return properties;
  }

  @Test
  void theJdkReadsWhatIsWritten() throws IOException {
    assertThat(load(CODEC.encodeToString(AWKWARD))).isEqualTo(AWKWARD);
  }

  @Test
  void whatTheJdkWritesIsRead() throws IOException {
    Properties properties = new Properties();
    properties.putAll(AWKWARD);
    StringWriter file = new StringWriter();
    properties.store(file, "a comment");
    assertThat(CODEC.decode(file.toString())).isEqualTo(AWKWARD);
  }

  @Test
  void aHandwrittenFileIsReadAsTheJdkReadsIt() throws IOException {
    String file = "! note \\\n  a : 1\r\n\r\nb two \\\r\n    words\rc\n\td = = \\q\n  ";
    assertThat(CODEC.decode(file)).hasSize(4).isEqualTo(load(file));
  }

  @Test
  void malformedLinesArePlaced() {
    Map.of("a=1\nb=x\\u12", "2:4", "a[x]=1", "1:1", "a[0]=1\na[2]=1", "2:2")
        .forEach(
            (file, place) ->
                assertThat(CODEC.tryDecode(file).problems())
                    .extracting(
                        problem -> problem.kind() + " " + problem.line() + ":" + problem.column())
                    .containsExactly("SYNTAX " + place));
  }
}
