package dev.bytecodec.tests.flatten;

import static dev.bytecodec.Problem.Kind.DUPLICATE_FIELD;
import static dev.bytecodec.Problem.Kind.INVALID_TYPE;
import static dev.bytecodec.Problem.Kind.INVALID_VALUE;
import static dev.bytecodec.Problem.Kind.MISSING_FIELD;
import static dev.bytecodec.Problem.Kind.UNKNOWN_FIELD;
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
import dev.bytecodec.annotation.Alias;
import dev.bytecodec.annotation.Case;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.DenyUnknown;
import dev.bytecodec.annotation.Flatten;
import dev.bytecodec.annotation.RenameAll;
import dev.bytecodec.annotation.Transparent;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Records and classes whose fields stand in their parent. */
class GroupTest {
  record Geo(int lat, @Default("9") int lon) {}

  @RenameAll(Case.SNAKE)
  record Address(@Alias("zip") String postCode, @Flatten Geo geo) {}

  @DenyUnknown
  record Shop(int shopId, @Flatten Address address, boolean open) {}

  private final Codec<Shop> shops = Codecs.get(Shop.class);

  @Test
  void nestedGroupsKeepTheirPlaceNamesAndDefaults() {
    Shop shop = new Shop(1, new Address("a", new Geo(2, 9)), true);
    assertRoundTrip(shops, json("{'shopId':1,'post_code':'a','lat':2,'lon':9,'open':true}"), shop);
    assertDecodes(shops, json("{'lat':2,'open':true,'zip':'a','shopId':1}"), shop);
  }

  @Test
  void problemsHaveThePathOfTheWire() {
    assertRefused(shops, json("{'shopId':1,'zip':'a','open':true}"), MISSING_FIELD, "$.lat");
    assertRefused(shops, json("{'lat':1,'shopId':1,'lat':1}"), DUPLICATE_FIELD, "$.lat");
    assertRefused(shops, json("{'lat':1,'address':{}}"), UNKNOWN_FIELD, "$.address");
  }

  @Test
  void nullsAreNotWritten() {
    assertUnwritable(shops, new Shop(1, new Address(null, new Geo(1, 2)), true), "$.post_code");
    assertThat(assertUnwritable(shops, new Shop(1, null, true), "$"))
        .hasMessageContaining("address");
  }

  record Page(int page, @Flatten Optional<Geo> geo) {}

  record Sort(String by) {}

  record Limit(int limit) {}

  record Query(
      @Flatten Optional<Page> page,
      @Flatten @Nullable Sort sort,
      @Flatten @Default("{\"limit\":20}") Limit limit) {}

  @Test
  void anOptionalGroupIsAbsentWithoutItsKeys() {
    Codec<Query> codec = Codecs.get(Query.class);
    assertDecodes(codec, json("{'other':1}"), new Query(Optional.empty(), null, new Limit(20)));
    assertRoundTrip(codec, json("{'limit':5}"), new Query(Optional.empty(), null, new Limit(5)));
    assertRoundTrip(
        codec,
        json("{'page':1,'by':'a','limit':5}"),
        new Query(Optional.of(new Page(1, Optional.empty())), new Sort("a"), new Limit(5)));
    assertDecodes(
        codec,
        json("{'lat':2,'page':1}"),
        new Query(Optional.of(new Page(1, Optional.of(new Geo(2, 9)))), null, new Limit(20)));
  }

  @Test
  void anyKeyOfAnOptionalGroupDemandsTheRest() {
    Codec<Query> codec = Codecs.get(Query.class);
    assertRefused(codec, json("{'lat':2}"), MISSING_FIELD, "$.page");
    assertRefused(codec, json("{'page':1,'lon':2}"), MISSING_FIELD, "$.lat");
    assertRefused(codec, json("{'by':null}"), INVALID_TYPE, "$.by");
  }

  static final class Audit {
    private String user = "";

    public String getUser() {
      return user;
    }

    public void setUser(String user) {
      if (user.isBlank()) {
        throw new IllegalArgumentException("blank");
      }
      this.user = user;
    }
  }

  static final class Entity {
    @Flatten private Audit audit = new Audit();
    @Flatten @Default public Sort sort = new Sort("id");
    @Flatten public Optional<Limit> limit = Optional.empty();
    @Flatten public Map<String, Integer> rest = Map.of();

    public Audit getAudit() {
      return audit;
    }

    public void setAudit(Audit audit) {
      this.audit = audit;
    }
  }

  @Test
  void classesAreFilledThroughTheirSetters() {
    Codec<Entity> codec = Codecs.get(Entity.class);
    Entity entity = new Entity();
    entity.getAudit().setUser("a");
    assertDecodes(codec, json("{'user':'a'}"), entity);
    entity.sort = new Sort("b");
    entity.limit = Optional.of(new Limit(1));
    entity.rest = Map.of("x", 2);
    assertRoundTrip(codec, json("{'user':'a','by':'b','limit':1,'x':2}"), entity);
    assertThat(assertRefused(codec, json("{'x':1,'user':' '}"), INVALID_VALUE, "$.user").cause())
        .hasMessage("blank");
  }

  record Versioned<T>(int version, @Flatten T body) {}

  @Transparent
  record Wrapped(Sort sort) {}

  @Test
  void aTypeArgumentOrAWrapperIsFlattened() {
    assertRoundTrip(
        Codecs.get(new TypeRef<Versioned<Wrapped>>() {}),
        json("{'version':1,'by':'a'}"),
        new Versioned<>(1, new Wrapped(new Sort("a"))));
  }

  @Test
  void groupsWorkUnderEveryRegistrySetting() {
    CodecRegistry registry =
        Codecs.builder()
            .nullableByDefault()
            .coerceNulls("n/a")
            .coerceEmptyObjects()
            .ignoreCase()
            .lastWins()
            .build();
    assertDecodes(
        registry.get(Query.class),
        json("{'PAGE':0,'page':'1','Lat':'2'}"),
        new Query(Optional.of(new Page(1, Optional.of(new Geo(2, 9)))), null, new Limit(20)));
    assertRoundTrip(
        registry.get(new TypeRef<Versioned<Map<String, Integer>>>() {}),
        json("{'version':1,'x':2}"),
        new Versioned<>(1, Map.of("x", 2)));
  }
}
