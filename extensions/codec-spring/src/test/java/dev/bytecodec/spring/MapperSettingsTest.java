package dev.bytecodec.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.OmitIf;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.Required;
import dev.bytecodec.annotation.Skip;
import dev.bytecodec.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.json.JsonMapper;

/** What our annotations do not speak of stays as the application's mapper has it. */
class MapperSettingsTest {
  private static final JsonMapper PLAIN = converted(JsonMapper.builder());
  private static final JsonMapper SNAKE =
      converted(
          JsonMapper.builder()
              .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
              .changeDefaultPropertyInclusion(
                  all -> all.withValueInclusion(JsonInclude.Include.NON_NULL)));

  private static JsonMapper converted(JsonMapper.Builder mapper) {
    List<HttpMessageConverter<?>> all =
        new ArrayList<>(List.of(new JacksonJsonHttpMessageConverter(mapper.build())));
    CodecHttpMessageConverter.json(Codecs.builder().build()).addTo(all);
    return ((JacksonJsonHttpMessageConverter) all.get(1)).getMapper();
  }

  private static String write(JsonMapper mapper, Object value) {
    return mapper.writeValueAsString(value).replace('"', '\'');
  }

  private static <T> T read(JsonMapper mapper, String json, Class<T> type) {
    return mapper.readValue(json.replace('\'', '"'), type);
  }

  record Person(
      String firstName, @Rename("lastName") String family, String note, @Skip String pin) {
    public String getFullName() {
      return firstName + " " + family;
    }
  }

  @Test
  void aReplyKeepsComputedPropertiesNamesAndInclusion() {
    assertThat(write(SNAKE, new Person("Ada", "King", null, "secret")))
        .isEqualTo("{'first_name':'Ada','lastName':'King','full_name':'Ada King'}");
  }

  static final class Session {
    @Skip private String token = "secret";
    private String user = "ada";

    public String getUser() {
      return user;
    }

    public String getAccessToken() {
      return token;
    }

    public int getAge() {
      return 1;
    }
  }

  @Test
  void aSkippedFieldIsNotSentByAGetterOfAnotherName() {
    assertThat(write(PLAIN, new Session())).isEqualTo("{'age':1,'user':'ada'}");
  }

  sealed interface Plan {}

  record Paid(int seats, @Skip String card) implements Plan {}

  sealed interface Named {}

  @Rename("trial")
  record Trial(int days) implements Named {}

  @Test
  void aVariantGainsATagOnlyIfAnAnnotationSpeaksOfOne() {
    assertThat(write(PLAIN, new Paid(2, "secret"))).isEqualTo("{'seats':2}");
    assertThat(write(PLAIN, new Trial(3))).isEqualTo("{'trial':{'days':3}}");
  }

  @Test
  void theCodecWritesWhatJacksonCannot() {
    record Sparse(@Default("1") @OmitIf(OmitIf.When.DEFAULT) int page) {}
    record Trees(@Rename("t") List<Value> trees) {}
    assertThat(write(PLAIN, new Sparse(1))).isEqualTo("{}");
    assertThat(write(PLAIN, new Trees(List.of(Value.array(1))))).isEqualTo("{'t':[[1]]}");
  }

  static final class Paging {
    public int pageSize = 20;

    @Default("id")
    public String sort;
  }

  static final class Marked {
    @Default public int pageSize = 20;
    @Required public int page;

    @Default("id")
    public String sort;
  }

  @Test
  void aRequestMayLeaveOutAPrimitiveThatJacksonDoesNotNeed() {
    assertThat(read(PLAIN, "{}", Paging.class).pageSize).isEqualTo(20);
    assertThat(read(PLAIN, "{'page':1}", Marked.class).sort).isEqualTo("id");
    assertThatThrownBy(() -> read(PLAIN, "{}", Marked.class)).hasMessageContaining("page");
  }

  @Test
  void aRequestKeepsTheMappersNames() {
    record Query(@Default("7") int limit, String searchText) {}
    assertThat(read(SNAKE, "{'limit':1,'search_text':'a'}", Query.class))
        .isEqualTo(new Query(1, "a"));
    assertThat(read(PLAIN, "{}", Query.class)).isEqualTo(new Query(7, null));
  }
}
