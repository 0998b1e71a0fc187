package dev.bytecodec.jackson;

import static dev.bytecodec.jackson.Peer.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonFilter;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.Rename;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** A mix-in on {@code Object} speaks for every class. */
class ObjectMixInTest {
  @JsonIgnoreProperties(value = "password", ignoreUnknown = true)
  @JsonInclude(JsonInclude.Include.NON_NULL)
  @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
  interface ForAll {}

  record User(String userName, String password, @Nullable String note, Bean bean) {}

  @JsonInclude(JsonInclude.Include.ALWAYS)
  static class Bean {
    public @Nullable String homeTown;
    public String password = "secret";
  }

  private static CodecRegistry registry(Class<?> mixIn) {
    return Codecs.builder().dialect(Jackson.version2()).mixIn(Object.class, mixIn).build();
  }

  @Test
  void itHoldsAsItDoesInJackson() throws IOException {
    ObjectMapper mapper = new ObjectMapper().addMixIn(Object.class, ForAll.class);
    User user = new User("ada", "secret", null, new Bean());
    Codec<User> codec = registry(ForAll.class).get(User.class);
    assertThat(codec.encodeToString(user)).isEqualTo(mapper.writeValueAsString(user));
    String text = json("{'user_name':'ada','password':'x','unknown':1}");
    assertThat(codec.decode(text)).isEqualTo(mapper.readValue(text, User.class));
  }

  @JsonFilter("all")
  interface Filtered {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
  interface Typed {}

  interface AsText {
    @JsonValue
    @Override
    String toString();
  }

  record Open(Map<String, String> entries) {}

  record Own(@Rename("n") String name) {}

  @Test
  void whatCannotHoldIsRefused() {
    assertThatThrownBy(() -> registry(Filtered.class).get(Bean.class))
        .hasMessageContaining("@JsonFilter on Object is not supported");
    assertThatThrownBy(() -> registry(Typed.class).get(Object.class))
        .hasMessageContaining("@JsonTypeInfo on Object is not supported");
    assertThatThrownBy(() -> registry(AsText.class).get(Bean.class))
        .hasMessageContaining("@JsonValue on Object.toString() is not supported");
    // Jackson takes the ignored names out of maps too.
    assertThatThrownBy(() -> registry(ForAll.class).get(Open.class))
        .hasMessageContaining("in the mix-in on Object, is not supported for a map");
    assertThatThrownBy(() -> registry(ForAll.class).get(Own.class))
        .hasMessageContaining("does not mix with Jackson's annotations");
  }
}
