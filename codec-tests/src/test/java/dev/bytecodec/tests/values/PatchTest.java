package dev.bytecodec.tests.values;

import static dev.bytecodec.Problem.Kind.MISSING_FIELD;
import static dev.bytecodec.tests.support.Samples.assertEncodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.assertUnwritable;
import static dev.bytecodec.tests.support.Samples.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.Flatten;
import dev.bytecodec.annotation.Required;
import dev.bytecodec.value.Patch;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Absent, null and present are three things. */
class PatchTest {
  record Edit(Patch<String> note) {}

  @Test
  void eachIsWrittenBackAsItCame() {
    for (CodecRegistry registry :
        List.of(
            Codecs.builder().build(),
            Codecs.builder().nullableByDefault().coerceNulls("n/a").coerceEmptyObjects().build())) {
      Codec<Edit> codec = registry.get(Edit.class);
      assertRoundTrip(codec, "{}", new Edit(Patch.absent()));
      assertRoundTrip(codec, json("{'note':null}"), new Edit(Patch.ofNull()));
      assertRoundTrip(codec, json("{'note':'x'}"), new Edit(Patch.of("x")));
    }
  }

  @Test
  void aPatchLeavesClearsOrSets() {
    assertThat(Patch.<String>absent().applyTo("old")).isEqualTo("old");
    assertThat(Patch.<String>ofNull().applyTo("old")).isNull();
    assertThat(Patch.of("new").applyTo("old")).isEqualTo("new");
    assertThat(Patch.absent()).isNotEqualTo(Patch.ofNull());
    assertThrows(NoSuchElementException.class, () -> Patch.ofNull().get());
  }

  static final class Bean {
    public Patch<Edit> nested;
    @Flatten public Edit edit;
  }

  @Test
  void patchesNestAndFlattenInAClass() {
    Codec<Bean> codec = Codecs.get(Bean.class);
    assertThat(codec.decode("{}").nested.isAbsent()).isTrue();
    for (String document : List.of("{}", "{'nested':{}}", "{'nested':null,'note':null}")) {
      assertEncodes(codec, codec.decode(json(document)), json(document));
    }
  }

  @Test
  void absenceIsWrittenOnlyAsAField() {
    Codec<List<Patch<Integer>>> codec = Codecs.get(new TypeRef<>() {});
    assertRoundTrip(codec, "[null,1]", List.of(Patch.ofNull(), Patch.of(1)));
    assertUnwritable(codec, List.of(Patch.of(1), Patch.absent()), "$[1]");
  }

  record Row(@Required Optional<String> x) {}

  @Test
  void aRequiredOptionalMayBeNullButNotAbsent() {
    assertRoundTrip(Codecs.get(Row.class), json("{'x':null}"), new Row(Optional.empty()));
    assertRefused(Codecs.get(Row.class), "{}", MISSING_FIELD, "$.x");
  }
}
