package dev.bytecodec.validation;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.With;
import dev.bytecodec.spi.Adapter;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.Encoder;
import dev.bytecodec.spi.TypeToken;
import dev.bytecodec.value.Value;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Constraints in a codec's schema, as an independent validator reads them. */
class SchemaKeywordsTest {
  private static final SchemaRegistry REGISTRY =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);

  private static Schema schemaOf(Codec<?> codec) {
    String schema = codec.jsonSchema().toString();
    Schema meta =
        REGISTRY.getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_2020_12.getDialectId()));
    assertThat(meta.validate(schema, InputFormat.JSON)).isEmpty();
    return REGISTRY.getSchema(schema, InputFormat.JSON);
  }

  @ParameterizedTest
  @CsvSource({
    "Numbers, true",
    "Texts, true",
    "Containers, true",
    "Unstated, false",
    "Times, false"
  })
  void schemaAndCodecAgree(String name, boolean exact) throws ClassNotFoundException {
    Class<?> type = Class.forName(Samples.class.getName() + "$" + name);
    Codec<?> codec = Samples.CHECKING.get(type);
    Schema schema = schemaOf(codec);
    for (String document : Samples.documents(type)) {
      boolean decodes = codec.tryDecode(document).isOk();
      if (exact || decodes) {
        assertThat(schema.validate(document, InputFormat.JSON).isEmpty())
            .as(document)
            .isEqualTo(decodes);
      }
    }
  }

  static final class Doubling implements Adapter<Integer> {
    @Override
    public Integer decode(Decoder in) {
      return 2 * in.read(Byte.class);
    }

    @Override
    public void encode(Encoder out, Integer value) {
      out.write(Byte.class, (byte) (value / 2));
    }

    @Override
    public TypeToken<?> wireType() {
      return TypeToken.of(Byte.class);
    }
  }

  record Keywords(@Min(18) @Max(1000) byte age, @Min(100) @With(Doubling.class) Integer adapted) {}

  @Test
  void boundsMergeButDoNotPassAnAdapter() {
    Value fields = Codecs.get(Keywords.class).jsonSchema().at("/$defs/Keywords/properties");
    assertThat(fields.get("age"))
        .isEqualTo(Value.object("type", "integer", "minimum", 18, "maximum", 127));
    assertThat(fields.get("adapted"))
        .isEqualTo(Value.object("type", "integer", "minimum", -128, "maximum", 127));
  }

  @Test
  void blankIsWhatTheJdkCallsWhitespace() {
    Object keyword = TextRules.notBlank(Subject.of(String.class)).keywords().get("pattern");
    Predicate<String> finds = java.util.regex.Pattern.compile((String) keyword).asPredicate();
    assertThat(
            java.util.stream.IntStream.rangeClosed(0, Character.MAX_VALUE)
                .filter(c -> finds.test(Character.toString(c)) == Character.isWhitespace(c)))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      a|b{2,3}?           ; a|b{2,3}?
      ^(?=.*\\d)[^\\]]+$  ; ^(?=.*\\d)[^\\]]+$
      \\d\\-\\@\\.        ; \\d-@\\.
      [\\w-.\\-\\_-]      ; [\\w\\-.\\-_-]
      a\\s                ; a[ \\t\\n\\x0B\\f\\r]
      a]}                 ; a\\]\\}
      """)
  void aPortableExpressionIsAnchored(String java, String portable) {
    assertThat(PortablePattern.of(java)).isEqualTo("^(?:" + portable + ")$");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a++", "a{2}{3}", "(?i)a", "(?>a)", "(?<n>a)", "(?=a)*", "\\p{L}", "\\Qa\\E", "\\Aa\\z",
        "[a[b]]", "[a&&b]", "[]a]", "(a)\\1", "\\x{41}", "[\\S]", "\\h"
      })
  void javasOwnSyntaxIsLeftOut(String java) {
    assertThat(PortablePattern.of(java)).isNull();
  }
}
