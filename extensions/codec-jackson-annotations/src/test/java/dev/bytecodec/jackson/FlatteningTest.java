package dev.bytecodec.jackson;

import static dev.bytecodec.jackson.Peer.readsAlike;
import static dev.bytecodec.jackson.Peer.writesAlike;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.bytecodec.Codec;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Unwrapped objects, and the entries that no property takes. */
@SuppressWarnings("unused") // Members are used by reflection.
class FlatteningTest {
  static class Geo {
    public double lat = 1.5;
    @JsonIgnore public String name;
  }

  static class Address {
    public String street;

    @JsonUnwrapped(prefix = "geo.", suffix = "Deg")
    public Geo geo = new Geo();
  }

  static class Person {
    public String name = "Ada";

    @JsonUnwrapped(prefix = "home_")
    public Address home = new Address();

    @JsonUnwrapped(suffix = "_work")
    private Address work;

    @JsonUnwrapped public Geo here = new Geo();

    @JsonUnwrapped(enabled = false)
    public Geo nested;
  }

  record Paging(int page, int size) {}

  record Query(String text, @JsonUnwrapped Paging paging) {}

  @Test
  void unwrapped() {
    writesAlike(new Person(), new Query("q", new Paging(1, 2)), new Query("q", null));
    readsAlike(
        Person.class,
        "{}",
        "{'street_work':'w','geo.latDeg_work':2,'home_geo.latDeg':3,'unknown':1,'name':'B'}");
  }

  /** As generators of models from JSON Schema write it. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  @JsonPropertyOrder({"id", "label"})
  static class Generated {
    @JsonProperty("id")
    private Integer id;

    @JsonProperty("label")
    @JsonPropertyDescription("Shown.")
    private String label;

    @JsonIgnore private final Map<String, Object> additionalProperties = new LinkedHashMap<>();
    @JsonIgnore public String secret;

    @JsonProperty("id")
    public Integer getId() {
      return id;
    }

    @JsonProperty("id")
    public void setId(Integer id) {
      this.id = id;
    }

    @JsonAnyGetter
    public Map<String, Object> getAdditionalProperties() {
      return additionalProperties;
    }

    @JsonAnySetter
    public void setAdditionalProperty(String name, Object value) {
      additionalProperties.put(name, value);
    }
  }

  static class InField {
    public int id;

    @JsonAnySetter @JsonAnyGetter
    private final Map<String, Integer> counts = new LinkedHashMap<>(Map.of("old", 1));
  }

  static class InNullField {
    @JsonAnySetter Map<String, String> rest;
  }

  record InRecord(int id, @JsonAnySetter @JsonAnyGetter Map<String, String> rest) {}

  static class OnlyWritten {
    public int id;

    @JsonAnyGetter
    @JsonInclude(content = JsonInclude.Include.NON_NULL)
    Map<String, Integer> extra() {
      Map<String, Integer> extra = new LinkedHashMap<>(Map.of("n", 1));
      extra.put("none", null);
      return extra;
    }
  }

  @Test
  void otherEntries() {
    Generated generated = new Generated();
    generated.setId(1);
    generated.setAdditionalProperty("a", List.of("b"));
    generated.setAdditionalProperty("none", null);
    writesAlike(generated, new InField(), new InRecord(1, Map.of("a", "b")), new OnlyWritten());
    readsAlike(Generated.class, "{'x':{'y':true},'id':2,'secret':'s'}");
    readsAlike(InField.class, "{'new':2,'id':1,'none':null}");
    readsAlike(InNullField.class, "{}", "{'a':'b'}");
    readsAlike(InRecord.class, "{'id':1}");
    readsAlike(OnlyWritten.class, "{'n':'text'}");
  }

  @Test
  void aBinaryFormatCountsTheEntriesThatAreWritten() {
    Codec<Query> codec = Peer.V2.cbor.get(Query.class);
    assertThat(codec.decode(codec.encode(new Query("q", null))))
        .isEqualTo(new Query("q", new Paging(0, 0)));
    Codec<InRecord> rest = Peer.V2.cbor.get(InRecord.class);
    InRecord value = new InRecord(1, Map.of("a", "b"));
    assertThat(rest.decode(rest.encode(value))).isEqualTo(value);
  }
}
