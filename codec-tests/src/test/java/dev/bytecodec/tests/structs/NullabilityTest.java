package dev.bytecodec.tests.structs;

import static dev.bytecodec.Problem.Kind.INVALID_TYPE;
import static dev.bytecodec.Problem.Kind.MISSING_FIELD;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.assertUnwritable;
import static dev.bytecodec.tests.support.Samples.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.Required;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** A field is required and not null unless its type or the registry says otherwise. */
class NullabilityTest {
  static final class Foreign {
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER})
    @interface Nullable {}
  }

  record Plain(String name, Integer age, List<String> tags, int count) {}

  record Marked(@Nullable String typeUse, @Foreign.Nullable Integer declared) {}

  record Inner(List<@Nullable String> list, Map<String, @Nullable Long> map) {}

  record Demanded(@Required @Foreign.Nullable String note) {}

  record Mixed(Optional<String> maybe, @Default List<String> tags, @Required String note) {}

  @SuppressWarnings("ArrayRecordComponent") // Arrays are what is tested.
  record Cells(String @Nullable [] whole, @Nullable String[] each) {}

  static class Bean {
    private String note;

    @Foreign.Nullable
    public String getNote() {
      return note;
    }

    public void setNote(String note) {
      this.note = note;
    }
  }

  private static final CodecRegistry LOOSE = Codecs.builder().nullableByDefault().build();

  @Test
  void theMessagesSayHowToAllowNullAndAbsence() {
    Codec<Plain> codec = Codecs.get(Plain.class);
    assertThat(assertRefused(codec, json("{'name':null}"), INVALID_TYPE, "$.name").message())
        .contains("@Nullable", "Optional", "nullableByDefault()");
    assertThat(assertRefused(codec, json("{'name':'a'}"), MISSING_FIELD, "$.age").message())
        .contains("@Default", "@Nullable", "Optional");
    assertThat(assertUnwritable(codec, new Plain("a", null, List.of(), 0), "$.age"))
        .hasMessageContainingAll("@Nullable", "Optional", "nullableByDefault()");
  }

  @Test
  void elementsAndTheDocumentAreNotNullEither() {
    Codec<Plain> codec = Codecs.get(Plain.class);
    assertRefused(codec, json("{'tags':['a',null]}"), INVALID_TYPE, "$.tags[1]");
    assertUnwritable(codec, new Plain("a", 1, Arrays.asList("a", null), 0), "$.tags[1]");
    assertRefused(codec, "null", INVALID_TYPE, "$");
    assertUnwritable(codec, null, "$");
  }

  @Test
  void anyAnnotationNamedNullableAllowsNullAndAbsence() {
    assertRoundTrip(
        Codecs.get(Marked.class), json("{'typeUse':null,'declared':null}"), new Marked(null, null));
    assertRoundTrip(
        Codecs.get(Marked.class), json("{'typeUse':'a','declared':1}"), new Marked("a", 1));
    assertDecodes(Codecs.get(Marked.class), "{}", new Marked(null, null));
    assertRoundTrip(Codecs.get(Bean.class), json("{'note':null}"), new Bean());
  }

  @Test
  void aNullableArgumentDoesNotMakeItsContainerNullable() {
    Codec<Inner> codec = Codecs.get(Inner.class);
    assertRoundTrip(
        codec,
        json("{'list':[null],'map':{'a':null}}"),
        new Inner(Collections.singletonList(null), Collections.singletonMap("a", null)));
    assertRefused(codec, json("{'list':null}"), INVALID_TYPE, "$.list");
  }

  @Test
  void anArrayAndItsElementsAreMarkedApart() {
    Codec<Cells> codec = Codecs.get(Cells.class);
    assertRoundTrip(
        codec, json("{'whole':null,'each':[null]}"), new Cells(null, new String[] {null}));
    assertRefused(codec, json("{'whole':[null]}"), INVALID_TYPE, "$.whole[0]");
  }

  @Test
  void aTypeTokenMayAllowANullDocument() {
    assertRoundTrip(Codecs.get(new TypeRef<@Nullable Plain>() {}), "null", null);
  }

  @Test
  void requiredDemandsTheKeyButAllowsNull() {
    assertRoundTrip(Codecs.get(Demanded.class), json("{'note':null}"), new Demanded(null));
    assertRefused(Codecs.get(Demanded.class), "{}", MISSING_FIELD, "$.note");
  }

  @Test
  void nullableByDefaultCoversEveryReferenceButNoPrimitiveAndNotTheDocument() {
    Codec<Plain> codec = LOOSE.get(Plain.class);
    assertDecodes(codec, json("{'count':1}"), new Plain(null, null, null, 1));
    assertRoundTrip(
        codec,
        json("{'name':null,'age':null,'tags':[null],'count':1}"),
        new Plain(null, null, Collections.singletonList(null), 1));
    assertRefused(codec, "{}", MISSING_FIELD, "$.count");
    assertRefused(codec, json("{'count':null}"), INVALID_TYPE, "$.count");
    assertRefused(codec, "null", INVALID_TYPE, "$");
    assertRefused(Codecs.get(Plain.class), json("{'count':1}"), MISSING_FIELD, "$.name");
  }

  @Test
  void nullableByDefaultLeavesOptionalsDefaultsAndRequiredAsTheyAre() {
    Codec<Mixed> codec = LOOSE.get(Mixed.class);
    Mixed empty = new Mixed(Optional.empty(), List.of(), null);
    assertDecodes(codec, json("{'note':null}"), empty);
    assertRoundTrip(codec, json("{'maybe':null,'tags':[],'note':null}"), empty);
    assertRefused(codec, "{}", MISSING_FIELD, "$.note");
  }
}
