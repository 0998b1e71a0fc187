package dev.bytecodec.jackson;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JacksonInject;
import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonRootName;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeInfo.As;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonView;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import com.fasterxml.jackson.annotation.OptBoolean;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import dev.bytecodec.DefinitionException;
import dev.bytecodec.annotation.Rename;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What is not supported is refused by name and place. */
@SuppressWarnings("unused") // Members are used by reflection.
class RefusalTest {
  private static void refuses(Class<?> type, String... reasons) {
    assertThatThrownBy(() -> Peer.V2.registry.get(type))
        .isInstanceOf(DefinitionException.class)
        .hasMessageContainingAll(reasons);
  }

  @JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class)
  @JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY)
  @JsonRootName("root")
  @JsonDeserialize(builder = Object.class)
  static class Foreign {
    @JsonView(Object.class)
    private int viewed;

    @JsonRawValue public String raw;

    @JsonSerialize(using = ToStringSerializer.class)
    public long custom;

    @tools.jackson.databind.annotation.JsonDeserialize(as = ArrayList.class)
    public List<String> three;

    Foreign(@JacksonInject String injected) {}

    @JsonSetter(nulls = Nulls.SKIP)
    void setName(String name) {}
  }

  static class ForeignChild extends Foreign {
    ForeignChild() {
      super("");
    }
  }

  @Test
  void otherAnnotationsAreAllReportedTogether() {
    refuses(
        ForeignChild.class,
        "@JsonIdentityInfo on Foreign is not supported",
        "@JsonAutoDetect on Foreign",
        "@JsonRootName on Foreign",
        "@JsonDeserialize(builder = Object.class) on Foreign",
        "@JsonView on Foreign.viewed",
        "@JsonRawValue on Foreign.raw is not supported; make it a RawValue",
        "@JsonSerialize(using = ToStringSerializer.class) on Foreign.custom",
        "@JsonDeserialize(as = ArrayList.class) on Foreign.three",
        "@JacksonInject on parameter 1 of the constructor of Foreign",
        "@JsonSetter on Foreign.setName()");
  }

  record Viewed(@JsonView(Object.class) int total) {}

  record Holder(List<Viewed> items, Viewed again) {}

  @Test
  void aReasonIsGivenOnceWithTheWayToIt() {
    assertThatThrownBy(() -> Peer.V2.registry.get(Holder.class))
        .hasMessageEndingWith("Holder.items: @JsonView on Viewed.total is not supported")
        .message()
        .containsOnlyOnce("@JsonView");
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.CLASS)
  static class ByClass {}

  static class ByClassChild extends ByClass {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.MINIMAL_CLASS)
  interface ByMinimalClass {}

  @JsonTypeInfo(
      use = JsonTypeInfo.Id.CUSTOM,
      include = As.WRAPPER_ARRAY,
      visible = true,
      defaultImpl = Void.class,
      requireTypeIdForSubtypes = OptBoolean.FALSE)
  static class Exotic {}

  record OnProperty(
      @JsonTypeInfo(use = JsonTypeInfo.Id.CLASS) Object payload,
      @JsonTypeInfo(use = JsonTypeInfo.Id.NAME) long number,
      @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = As.EXTERNAL_PROPERTY) List<One> list) {}

  record FilteredMap(@JsonIgnoreProperties("x") Map<String, String> map) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
  @JsonSubTypes({
    @JsonSubTypes.Type(value = One.class, name = "same"),
    @JsonSubTypes.Type(value = Two.class, name = "same"),
    @JsonSubTypes.Type(Three.class)
  })
  interface Clashing {}

  record One() implements Clashing {}

  record Two() implements Clashing {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "other")
  record Three() implements Clashing {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
  sealed interface Alike {}

  record Left(int x) implements Alike {}

  record Right(int x) implements Alike {}

  sealed interface Untyped {}

  record Only() implements Untyped {}

  @Test
  void typing() {
    refuses(
        ByClassChild.class,
        "@JsonTypeInfo(use = CLASS) on ByClass is refused, since input never names a class");
    refuses(ByMinimalClass.class, "@JsonTypeInfo(use = MINIMAL_CLASS) on ByMinimalClass");
    refuses(
        Exotic.class,
        "(use = CUSTOM)",
        "(visible = true) on Exotic is not supported with WRAPPER_ARRAY",
        "(defaultImpl = Void.class)",
        "(requireTypeIdForSubtypes = FALSE)");
    refuses(
        OnProperty.class,
        "@JsonTypeInfo(use = CLASS) on OnProperty.payload is refused",
        "@JsonTypeInfo on OnProperty.number is not supported for long",
        "@JsonTypeInfo(include = EXTERNAL_PROPERTY) on OnProperty.list is not supported for List");
    refuses(
        FilteredMap.class,
        "FilteredMap.map: @JsonIgnoreProperties with names is not supported for a map");
    refuses(
        Clashing.class,
        "\"same\" is taken",
        "@JsonTypeInfo on Three differs from that of Clashing");
    refuses(Alike.class, "cannot tell Left from Right");
    refuses(Untyped.class, "Untyped is abstract; give it @JsonTypeInfo");
  }

  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  record AsArray(int x) {}

  @JsonFormat(shape = JsonFormat.Shape.OBJECT)
  enum AsObject {
    A
  }

  enum WithDefault {
    @JsonEnumDefaultValue
    UNKNOWN
  }

  record BadFormats(
      @JsonFormat(shape = JsonFormat.Shape.NUMBER) DayOfWeek day,
      @JsonFormat(shape = JsonFormat.Shape.ARRAY) LocalDate date,
      @JsonFormat(with = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY) List<String> list,
      @JsonFormat(pattern = "yyyy", timezone = "Mars/Olympus") Instant zone,
      @JsonFormat(pattern = "MINUTES") Duration duration,
      @JsonFormat(pattern = "{") LocalTime broken) {}

  @Test
  void formats() {
    refuses(AsArray.class, "@JsonFormat(shape = ARRAY) on AsArray");
    refuses(AsObject.class, "@JsonFormat(shape = OBJECT) on AsObject");
    refuses(
        WithDefault.class,
        "@JsonEnumDefaultValue on WithDefault.UNKNOWN is not supported; put @Other beside it");
    refuses(
        BadFormats.class,
        "BadFormats.day: @JsonFormat(shape = NUMBER) is not supported for DayOfWeek",
        "BadFormats.date: @JsonFormat(shape = ARRAY)",
        "@JsonFormat(with = ACCEPT_SINGLE_VALUE_AS_ARRAY) on BadFormats.list",
        "BadFormats.zone: @JsonFormat(timezone = \"Mars/Olympus\") names no time zone",
        "BadFormats.duration: @JsonFormat(pattern = \"MINUTES\")",
        "BadFormats.broken: @JsonFormat(pattern = \"{\") is no pattern");
  }

  static class OneWay {
    public int length;

    @JsonCreator
    OneWay(Map<String, String> all) {
      length = all.size();
    }
  }

  static class TwoTypes {
    public String getWhen() {
      return "";
    }

    public void setWhen(long millis) {}
  }

  static class Opaque {
    private int state;
  }

  record Mixed(@JsonProperty("a") int first, @Rename("b") int second) {}

  record Tree(JsonNode node) {}

  record UnwrappedMap(@JsonUnwrapped Map<String, String> map) {}

  record SameName(@JsonProperty("a") int first, @JsonProperty("a") int second) {}

  @Test
  void classesThatWouldLoseSomething() {
    refuses(OneWay.class, "@JsonCreator on the constructor of OneWay takes the whole value");
    refuses(TwoTypes.class, "TwoTypes.when: it is written as String, but read as long");
    refuses(Opaque.class, "Opaque has only private state");
    refuses(Mixed.class, "@Rename on Mixed.second does not mix with Jackson's annotations");
    refuses(
        Tree.class, "Tree.node: com.fasterxml.jackson.databind.JsonNode is a class of Jackson's");
    refuses(UnwrappedMap.class, "@JsonUnwrapped on UnwrappedMap.map needs a class with properties");
    refuses(SameName.class, "gives the name \"a\"");
  }
}
