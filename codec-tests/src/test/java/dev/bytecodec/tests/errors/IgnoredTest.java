package dev.bytecodec.tests.errors;

import static dev.bytecodec.tests.support.Samples.assertUnwritable;
import static dev.bytecodec.tests.support.Samples.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.alibaba.fastjson2.annotation.JSONField;
import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.annotation.JsonValue;
import com.google.gson.annotations.SerializedName;
import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.DefinitionException;
import dev.bytecodec.Ignored;
import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.Case;
import dev.bytecodec.annotation.Flatten;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.RenameAll;
import dev.bytecodec.annotation.Skip;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.avro.Avro;
import dev.bytecodec.avro.annotation.AvroTime;
import dev.bytecodec.tck.support.LoggedWarnings;
import dev.bytecodec.tests.golden.Catalog;
import jakarta.json.bind.annotation.JsonbTransient;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What a registry ignores is told once, or refused, or allowed, as the user says. */
class IgnoredTest {
  private final CodecRegistry warning = Codecs.builder().build();
  private final CodecRegistry refusing = Codecs.builder().onIgnored(Ignored.REFUSE).build();
  private final CodecRegistry silent = Codecs.builder().onIgnored(Ignored.SILENT).build();

  record User(@JsonProperty("user_name") String name, @JsonIgnore String password) {}

  record Team(User lead, List<User> others) {}

  @Test
  void theOutputStaysAndOneWarningNamesTheAnnotationsAndTheRemedy() {
    List<String> warnings =
        LoggedWarnings.during(
            () -> {
              Codec<User> codec = warning.get(User.class);
              assertThat(codec.encodeToString(new User("a", "b")))
                  .isEqualTo(json("{'name':'a','password':'b'}"));
              codec.tryDecode("{}");
              warning.get(Team.class);
              warning.get(new TypeRef<List<User>>() {});
            });
    assertThat(warnings)
        .containsExactly(
            User.class.getName()
                + ": Jackson's @JsonIgnore, @JsonProperty are ignored; bind it with"
                + " Codecs.builder().dialect(Jackson.version2()), or version3(), from"
                + " codec-jackson-annotations. To refuse or to allow such classes, see"
                + " Codecs.builder().onIgnored.");
  }

  record ForGson(@SerializedName("n") String name) {}

  record ForJsonB(@JsonbTransient String name) {}

  record ForFastjson(@JSONField(serialize = false) String name) {}

  @kotlin.Metadata
  record FromKotlin(String name) {}

  @Retention(RetentionPolicy.RUNTIME)
  @JacksonAnnotationsInside
  @JsonIgnore
  @interface Secret {}

  record Bundled(@Secret String name) {}

  @JsonIgnoreProperties("name")
  interface Hiding {}

  record Inheriting(String name) implements Hiding {}

  enum Level {
    @JsonProperty("low")
    LOW
  }

  @SuppressWarnings("serial")
  static class Path extends ArrayList<String> {
    @JsonValue
    String text() {
      return String.join("/", this);
    }
  }

  @Transparent
  record Key(@SerializedName("k") String text) {}

  record Keyed(Map<Key, String> map) {}

  record Wrapped<T>(@JsonProperty("v") T value) {}

  record Twice(Wrapped<String> text, Wrapped<Integer> number) {}

  static Stream<Arguments> affected() {
    return Stream.of(
        Arguments.of(ForGson.class, "Gson's @SerializedName"),
        Arguments.of(ForJsonB.class, "JSON-B's @JsonbTransient"),
        Arguments.of(ForFastjson.class, "fastjson's @JSONField"),
        Arguments.of(FromKotlin.class, "Kotlin's default values"),
        Arguments.of(Bundled.class, "Jackson's @Secret"),
        Arguments.of(Inheriting.class, "@JsonIgnoreProperties"),
        Arguments.of(Level.class, "@JsonProperty"),
        Arguments.of(Path.class, "@JsonValue"),
        Arguments.of(Keyed.class, "@SerializedName"),
        Arguments.of(Twice.class, "@JsonProperty"));
  }

  @ParameterizedTest
  @MethodSource("affected")
  void eachKindIsWarnedOfRefusedOrAllowed(Class<?> type, String named) {
    assertThat(LoggedWarnings.during(() -> warning.get(type)))
        .singleElement()
        .asString()
        .contains(named);
    assertThatThrownBy(() -> refusing.get(type))
        .isInstanceOf(DefinitionException.class)
        .hasMessageContaining(named);
    assertThat(LoggedWarnings.during(() -> silent.get(type))).isEmpty();
  }

  record Described(@JsonPropertyDescription("a name") String name, @Skip @Nullable User user) {}

  record Unbindable(@JsonIgnore Thread thread) {}

  @Test
  void whatLosesNothingIsNotWarnedOf() {
    assertThat(
            LoggedWarnings.during(
                () -> {
                  warning.get(Catalog.class).encode(Catalog.sample());
                  warning.get(Described.class);
                  assertThatThrownBy(() -> warning.get(Unbindable.class))
                      .isInstanceOf(DefinitionException.class);
                }))
        .isEmpty();
  }

  static class Animal {
    public String name = "Rex";
  }

  static class Dog extends Animal {
    public int tricks = 3;
    private String breed = "pug";

    public String getBreed() {
      return breed;
    }
  }

  /** Like a proxy, it adds nothing that would be written. */
  static class Watched extends Animal {
    public transient int hits;
    @Skip public int cache;

    public String getLabel() {
      return name + hits + cache;
    }
  }

  record Pen(List<Animal> animals) {}

  record Tag(@Flatten Animal animal) {}

  @Test
  void aSubclassThatLosesItsOwnPropertiesIsWarnedOfOnce() {
    Pen pen = new Pen(List.of(new Animal(), new Watched(), new Dog(), new Dog()));
    List<String> warnings =
        LoggedWarnings.during(
            () -> {
              assertThat(warning.get(Pen.class).encodeToString(pen)).doesNotContain("tricks");
              warning.get(Tag.class).encode(new Tag(new Dog()));
              silent.get(Pen.class).encode(pen);
            });
    assertThat(warnings)
        .singleElement()
        .asString()
        .startsWith(
            Dog.class.getName()
                + ": it is written as Animal, which leaves out its own tricks, breed; seal Animal");
    assertThat(assertUnwritable(refusing.get(Pen.class), pen, "$.animals[2]"))
        .hasMessageContaining("tricks, breed");
    assertUnwritable(refusing.get(Tag.class), new Tag(new Dog()), "$");
  }

  @RenameAll(Case.SNAKE)
  interface SnakeCase {}

  record Anything(String userName, Object extra) {}

  @Test
  void aMixInOnObjectIsForEveryClassAndLeavesPlainDataAlone() {
    Codec<Anything> codec =
        Codecs.builder().mixIn(Object.class, SnakeCase.class).build().get(Anything.class);
    assertThat(codec.encodeToString(new Anything("a", List.of(1))))
        .isEqualTo(json("{'user_name':'a','extra':[1]}"));
  }

  abstract static class Misspelled {
    @Skip String nmae = "";
  }

  abstract static class Renaming {
    @Rename("n")
    String name = "";
  }

  abstract static class Extending extends Renaming {}

  @Test
  void whatAMixInCannotHandOnIsTold() {
    CodecRegistry.Builder builder = Codecs.builder().onIgnored(Ignored.REFUSE);
    assertThatThrownBy(() -> builder.mixIn(Animal.class, Misspelled.class).build().get(Dog.class))
        .hasMessageContaining("Misspelled annotates nmae");
    assertThatThrownBy(() -> builder.mixIn(Animal.class, Extending.class).build().get(Animal.class))
        .hasMessageContaining("Extending inherits annotations from Renaming");
    assertThatThrownBy(() -> builder.mixIn(String.class, SnakeCase.class).build().get(String.class))
        .hasMessageContaining("@RenameAll has no effect");
  }

  @Transparent
  record Moment(@AvroTime(TimeUnit.MILLISECONDS) Instant at) {}

  @Test
  void aFormatWarnsOnceOfItsOwnAnnotations() {
    CodecRegistry avro = Codecs.builder().format(Avro.format()).build();
    assertThat(
            LoggedWarnings.during(
                () -> {
                  avro.get(Moment.class);
                  avro.get(Moment[].class);
                }))
        .singleElement()
        .asString()
        .contains("Moment: @AvroTime on at has no effect");
  }
}
