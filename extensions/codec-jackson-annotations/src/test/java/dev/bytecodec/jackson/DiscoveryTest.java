package dev.bytecodec.jackson;

import static dev.bytecodec.jackson.Peer.json;
import static dev.bytecodec.jackson.Peer.readsAlike;
import static dev.bytecodec.jackson.Peer.writesAlike;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Which members are properties, what they are called, and their order. */
@SuppressWarnings("unused") // Members are used by reflection.
class DiscoveryTest {
  static class Base {
    private long id = 7;
    protected String internal = "x";

    public long getId() {
      return id;
    }
  }

  static class Account extends Base {
    public static String shared = "s";
    public String name = "Ada";

    @JsonProperty("e_mail")
    private String email = "a@example.com";

    @JsonProperty private int level = 3;
    private boolean active = true;
    private Boolean verified = false;
    private String secret = "s3";
    public transient int visits = 4;

    public boolean isActive() {
      return active;
    }

    public void setActive(boolean active) {
      this.active = active;
    }

    public Boolean isVerified() {
      return verified;
    }

    private void setVerified(Boolean verified) {
      this.verified = verified;
    }

    public void setSecret(String secret) {
      this.secret = "set:" + secret;
    }

    String getInternal() {
      return internal;
    }
  }

  @Test
  void fieldsGettersAndSetters() {
    writesAlike(new Account());
    readsAlike(
        Account.class,
        "{}",
        "{'id':1,'e_mail':'b','level':9,'secret':'t','verified':true}",
        "{'email':'b'}",
        "{'internal':'y'}",
        "{'visits':1}");
  }

  static class Names {
    private String url = "u";

    public String getURL() {
      return url;
    }

    public void setURL(String url) {
      this.url = url;
    }
  }

  static class Lombok {
    private String iPhone = "i";

    public String getIPhone() {
      return iPhone;
    }

    public void setIPhone(String iPhone) {
      this.iPhone = iPhone;
    }
  }

  static class Capital {
    private String Title = "t";

    public String getTitle() {
      return Title;
    }

    public void setTitle(String text) {
      Title = text;
    }
  }

  static class Flag {
    private boolean isOpen = true;

    public boolean isOpen() {
      return isOpen;
    }

    public void setOpen(boolean open) {
      isOpen = open;
    }
  }

  static class SmallLetter {
    public int first = 0;
    private int xOffset = 1;

    public int getxOffset() {
      return xOffset;
    }

    public void setxOffset(int xOffset) {
      this.xOffset = xOffset;
    }
  }

  @Test
  void namesOfAccessors() {
    writesAlike(new Names(), new Lombok(), new Capital(), new Flag(), new SmallLetter());
  }

  @JsonIgnoreProperties(ignoreUnknown = true)
  static class Computed {
    public int net = 10;

    public int getGross() {
      return net * 2;
    }
  }

  @JsonIgnoreProperties(ignoreUnknown = true)
  record Named(String first, String last) {
    @JsonProperty("full")
    String joined() {
      return first + " " + last;
    }

    public String getInitial() {
      return first.substring(0, 1);
    }

    public String other() {
      return "no";
    }
  }

  @Test
  void getterOnlyProperties() {
    writesAlike(new Computed(), new Named("Ada", "L"));
  }

  static class Finals {
    public final int fixed = Integer.parseInt("1");
    private final List<String> tags = new ArrayList<>(List.of("old"));
    @JsonProperty private final String marked = String.valueOf('m');

    public List<String> getTags() {
      return tags;
    }
  }

  static class Setterless {
    private final List<String> held = new ArrayList<>(List.of("old"));

    public List<String> getItems() {
      return held;
    }
  }

  @Test
  void finalFieldsAndCollectionsWithoutSetters() {
    writesAlike(new Finals(), new Setterless());
    readsAlike(Finals.class, "{'fixed':2,'tags':['new'],'marked':'n'}");
    readsAlike(Setterless.class, "{'items':['new']}", "{}");
  }

  @JsonPropertyOrder({"z", "javaName", "missing"})
  static class Listed {
    public int b = 1;
    public int a = 2;

    @JsonProperty("wire")
    public int javaName = 3;

    @JsonProperty(index = 2)
    public int second = 4;

    @JsonProperty(index = 1)
    public int first = 5;

    public int z = 6;
  }

  @JsonPropertyOrder(alphabetic = true)
  static class Sorted {
    public int b = 1;

    @JsonProperty("c")
    public int a = 2;

    public int aa = 3;
  }

  @JsonPropertyOrder(alphabetic = true)
  record SortedRecord(int z, int b, int m) {}

  record Renamed(int z, @JsonProperty("y") int b, int a) {}

  static class Created {
    public int free = 1;
    private final int z;
    private final int a;

    @JsonCreator
    Created(@JsonProperty("z") int z, @JsonProperty("a") int a) {
      this.z = z;
      this.a = a;
    }

    public int getA() {
      return a;
    }

    public int getZ() {
      return z;
    }
  }

  @Test
  void order() {
    writesAlike(
        new Listed(),
        new Sorted(),
        new Renamed(1, 2, 3),
        new Created(1, 2),
        new SortedRecord(1, 2, 3));
  }

  @JsonIgnoreProperties({"legacy", "old"})
  static class Ignoring {
    public String kept = "k";
    public String legacy = "l";
    @JsonIgnore public String cache = "c";

    @JsonIgnore(false)
    public String shown = "s";

    private String password = "p";
    private String token = "t";

    @JsonIgnore
    public String getPassword() {
      return password;
    }

    @JsonProperty
    public void setPassword(String password) {
      this.password = password;
    }

    @JsonIgnore
    public String getToken() {
      return token;
    }

    public void setToken(String token) {
      this.token = token;
    }
  }

  @JsonIgnoreProperties(value = "id", allowGetters = true)
  static class GettersAllowed {
    public int id = 1;
  }

  @JsonIgnoreProperties(value = "id", allowSetters = true)
  static class SettersAllowed {
    public int id = 1;
    public int other = 2;
  }

  record IgnoringRecord(int id, @JsonIgnore String cache, @JsonIgnore int count) {}

  @Test
  void ignoredProperties() {
    writesAlike(
        new Ignoring(), new GettersAllowed(), new SettersAllowed(), new IgnoringRecord(1, "c", 2));
    readsAlike(
        Ignoring.class,
        "{'legacy':[1],'old':{},'cache':2,'password':'q','token':'u'}",
        "{'new':1}");
    readsAlike(GettersAllowed.class, "{'id':5}");
    readsAlike(SettersAllowed.class, "{'id':5}");
    readsAlike(IgnoringRecord.class, "{'id':5,'cache':'d','count':3}");
  }

  static class IgnoredSetter {
    private String role = "user";

    @JsonProperty
    public String getRole() {
      return role;
    }

    @JsonIgnore
    public void setRole(String role) {
      this.role = role;
    }
  }

  static class IgnoredThoughNamed {
    public int id;

    @JsonProperty("pw")
    @JsonIgnore
    private String password = "p";

    public String getPassword() {
      return password;
    }

    public void setPassword(String password) {
      this.password = password;
    }
  }

  record IgnoredAccessor(int id, int pin) {
    @JsonIgnore
    @Override
    public int pin() {
      return pin;
    }

    @JsonIgnore
    public boolean isEmpty() {
      return id == 0;
    }
  }

  record IgnoredGetter(int id) {
    @JsonIgnore
    public int getId() {
      return id;
    }
  }

  @Test
  void whatIsIgnoredNeitherLeaksNorIsSet() {
    writesAlike(new IgnoredGetter(1));
    writesAlike(new IgnoredSetter(), new IgnoredThoughNamed(), new IgnoredAccessor(1, 2));
    readsAlike(IgnoredSetter.class, "{'role':'admin'}");
    readsAlike(IgnoredThoughNamed.class, "{'password':'q'}");
    readsAlike(IgnoredAccessor.class, "{'id':1,'pin':2}");
  }

  static class Access {
    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    public long id = 1;

    @JsonProperty(value = "pw", access = JsonProperty.Access.WRITE_ONLY)
    private String password = "p";

    @JsonProperty(access = JsonProperty.Access.READ_WRITE)
    private String both = "b";

    public String getPassword() {
      return password;
    }
  }

  record AccessRecord(
      @JsonProperty(access = JsonProperty.Access.READ_ONLY) Long id,
      @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) String password) {}

  @Test
  void access() {
    writesAlike(new Access(), new AccessRecord(1L, "p"));
    readsAlike(Access.class, "{'id':2,'pw':'q','both':'c'}");
    readsAlike(AccessRecord.class, "{'id':2,'password':'q'}");
  }

  static class TwoNames {
    private String value = "v";

    @JsonProperty("out")
    public String getValue() {
      return value;
    }

    @JsonProperty("in")
    public void setValue(String value) {
      this.value = value;
    }
  }

  static class Aliased {
    @JsonAlias({"q", "query"})
    public String search;

    private int size;

    @JsonProperty("size")
    int size() {
      return size;
    }

    @JsonProperty("size")
    @JsonAlias("n")
    Aliased size(int value) {
      size = value;
      return this;
    }
  }

  @Test
  void namesForEachWayAndAliases() {
    for (Peer peer : Peer.values()) {
      assertThat(peer.registry.get(TwoNames.class).encodeToString(new TwoNames()))
          .isEqualTo(peer.jacksonWrites(new TwoNames()));
    }
    readsAlike(TwoNames.class, "{'in':'w'}");
    writesAlike(new Aliased());
    readsAlike(Aliased.class, "{'q':'tea','n':2}", "{'query':'tea'}");
  }

  interface HasKey<K> {
    @JsonProperty("_id")
    K getKey();
  }

  abstract static class Entity<K> implements HasKey<K> {
    private K key;

    @Override
    public K getKey() {
      return key;
    }

    public void setKey(K key) {
      this.key = key;
    }
  }

  static class Customer extends Entity<UUID> {
    public List<Customer> referrals;
  }

  @Test
  void inheritedAnnotationsAndTypeArguments() {
    Customer customer = new Customer();
    customer.setKey(new UUID(1, 2));
    customer.referrals = List.of(new Customer());
    writesAlike(customer);
  }

  @com.fasterxml.jackson.databind.annotation.JsonNaming(
      com.fasterxml.jackson.databind.PropertyNamingStrategies.SnakeCaseStrategy.class)
  @tools.jackson.databind.annotation.JsonNaming(
      tools.jackson.databind.PropertyNamingStrategies.SnakeCaseStrategy.class)
  static class Snake {
    public int userId = 1;
    public int parseHTTPUrl2 = 2;

    @JsonProperty("keptAsIs")
    public int renamed = 3;

    @JsonProperty public int markedOnly = 4;
  }

  static class SnakeChild extends Snake {
    public int childField = 5;
  }

  static class Prefixed2
      extends com.fasterxml.jackson.databind.PropertyNamingStrategies.NamingBase {
    @Override
    public String translate(String name) {
      return "x-" + name;
    }
  }

  @com.fasterxml.jackson.databind.annotation.JsonNaming(Prefixed2.class)
  @tools.jackson.databind.annotation.JsonNaming(
      tools.jackson.databind.PropertyNamingStrategies.KebabCaseStrategy.class)
  record Differently(int userId) {}

  @tools.jackson.databind.annotation.JsonNaming(
      tools.jackson.databind.PropertyNamingStrategies.UpperCamelCaseStrategy.class)
  record OnlyThree(int userId) {}

  @Test
  void naming() {
    writesAlike(new Snake(), new SnakeChild(), new Differently(1));
    assertThat(Peer.V2.registry.get(OnlyThree.class).encodeToString(new OnlyThree(1)))
        .isEqualTo(json("{'UserId':1}"));
  }

  @Retention(RetentionPolicy.RUNTIME)
  @JacksonAnnotationsInside
  @JsonInclude(JsonInclude.Include.NON_NULL)
  @JsonPropertyOrder("b")
  @interface Compact {}

  @Compact
  record Bundled(String a, String b, String c) {}

  @Test
  void bundles() {
    writesAlike(new Bundled("a", "b", null));
  }
}
