package dev.bytecodec.jackson;

import static dev.bytecodec.jackson.Peer.bothRefuse;
import static dev.bytecodec.jackson.Peer.readsAlike;
import static dev.bytecodec.jackson.Peer.writesAlike;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.OptBoolean;
import dev.bytecodec.DecodeException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

/** Creators, values, enums, and what absent and null fields hold. */
@SuppressWarnings("unused") // Members are used by reflection.
class CreatorTest {
  @SuppressWarnings("ArrayRecordComponent") // Models have them.
  record Everything(
      int count,
      long big,
      boolean flag,
      double ratio,
      char letter,
      Integer boxed,
      String text,
      List<String> list,
      Map<String, Integer> map,
      Optional<String> maybe,
      OptionalInt number,
      int[] array) {}

  static class Initialised {
    public int count = 5;
    public boolean flag = true;
    public String text = "t";
    public List<String> list = new ArrayList<>(List.of("a"));
    public Optional<String> maybe;
  }

  @Test
  void absentAndNull() {
    readsAlike(
        Everything.class,
        "{}",
        "{'count':null,'big':null,'flag':null,'ratio':null,'letter':null}",
        "{'boxed':null,'text':null,'list':null,'map':null,'maybe':null,'number':null,'array':null}",
        "{'list':['a',null],'map':{'a':null},'count':1000}");
    readsAlike(
        Initialised.class,
        "{}",
        "{'count':null,'flag':null}",
        "{'text':null,'list':null,'maybe':null}");
    writesAlike(
        new Everything(
            1,
            2,
            true,
            0.5,
            'c',
            null,
            null,
            Arrays.asList("a", null),
            null,
            Optional.empty(),
            OptionalInt.of(1),
            null));
    readsAlike(Initialised[].class, "[null,{}]");
  }

  record Demanding(
      @JsonProperty(required = true) String id,
      @JsonProperty(isRequired = OptBoolean.TRUE) Integer size,
      String note) {}

  static class DemandingBean {
    @JsonProperty(required = true)
    public String id;
  }

  @Test
  void requiredHoldsForCreatorsAlone() {
    readsAlike(Demanding.class, "{'id':null,'size':1}");
    bothRefuse(Demanding.class, "{'size':1}", "{'id':'a'}");
    readsAlike(DemandingBean.class, "{}");
  }

  static final class Money {
    private final BigDecimal amount;
    private final String currency;
    private String note;

    private Money(BigDecimal amount, String currency) {
      this.amount = amount;
      this.currency = currency;
    }

    @JsonCreator
    static Money of(
        @JsonProperty("amount") BigDecimal value,
        @JsonProperty("currency") @JsonAlias("ccy") String code) {
      return new Money(value, code == null ? "EUR" : code);
    }

    public BigDecimal getAmount() {
      return amount;
    }

    public String getCurrency() {
      return currency;
    }

    public String getNote() {
      return note;
    }

    public void setNote(String note) {
      this.note = note;
    }
  }

  static class ByNames {
    private final int x;
    private final int y;

    @JsonCreator
    ByNames(int y, int x) {
      this.x = x;
      this.y = y;
    }

    public int getX() {
      return x;
    }

    public int getY() {
      return y;
    }
  }

  static class Unmarked {
    public final String name;

    Unmarked(@JsonProperty("name") String given) {
      name = "made:" + given;
    }
  }

  public static class Implicit {
    public final String b;
    public final String a;

    Implicit(String b, String a) {
      this.b = b + "!";
      this.a = a;
    }
  }

  public static class BesideDefault {
    public String b = "initial";
    public String a;

    public BesideDefault() {}

    public BesideDefault(String b, String a) {
      this.b = b + "!";
      this.a = a;
    }
  }

  public static class OneParameter {
    private final String name;

    @JsonCreator
    public OneParameter(String name) {
      this.name = name;
    }

    public String getName() {
      return name;
    }
  }

  public static class OneImplicit {
    private final String name;

    public OneImplicit(String name) {
      this.name = name;
    }

    public String getName() {
      return name;
    }
  }

  record SecondConstructor(int low, int high) {
    @JsonCreator
    SecondConstructor(
        @JsonProperty("low") int low,
        @JsonProperty("high") Integer high,
        @JsonProperty("span") int span) {
      this(low, high != null ? high : low + span);
    }
  }

  @Test
  void creatorsOfProperties() {
    writesAlike(
        Money.of(new BigDecimal("1.10"), "USD"),
        new ByNames(1, 2),
        new Unmarked("n"),
        new Implicit("b", "a"),
        new OneParameter("n"),
        new SecondConstructor(1, 2));
    readsAlike(Money.class, "{'note':'n','amount':1}", "{'ccy':'CHF'}");
    readsAlike(SecondConstructor.class, "{'low':1,'span':4}");
  }

  @Test
  void constructorsThatAreDetected() {
    readsAlike(BesideDefault.class, "{'a':'a'}");
    writesAlike(new BesideDefault(), new OneImplicit("n"));
  }

  static class Response {
    private final int code;

    Response(int code, int unused) {
      this.code = code;
    }

    Response(int code, String unused) {
      this.code = code;
    }

    public int getCode() {
      return code;
    }
  }

  @Test
  void aClassWithoutCreatorIsOnlyWritten() {
    writesAlike(new Response(1, 2));
    assertThatThrownBy(() -> Peer.V2.registry.get(Response.class).decode("{}"))
        .isInstanceOf(DecodeException.class)
        .hasMessageContaining("has no creator");
  }

  record Id(@JsonValue long value) {}

  static final class Email {
    private final String text;

    private Email(String text) {
      this.text = text;
    }

    @JsonCreator
    static Email parse(String text) {
      if (!text.contains("@")) {
        throw new IllegalArgumentException("no @");
      }
      return new Email(text);
    }

    @JsonValue
    @Override
    public String toString() {
      return text;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Email that && text.equals(that.text);
    }

    @Override
    public int hashCode() {
      return text.hashCode();
    }
  }

  public static final class Code {
    @JsonValue private final String text;

    private Code(String text, int unused) {
      this.text = text;
    }

    public static Code valueOf(String text) {
      return new Code(text.trim(), 0);
    }
  }

  static final class Bag<T> {
    private final List<T> items;

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    Bag(List<T> items) {
      this.items = items;
    }

    @JsonValue
    List<T> items() {
      return items;
    }
  }

  record Values(Id id, Email email, Code code, Bag<Id> bag, Map<Email, Integer> byEmail) {}

  @Test
  void values() {
    Email email = Email.parse("a@example.com");
    writesAlike(
        new Id(5),
        email,
        new Values(
            new Id(1), email, Code.valueOf("c"), new Bag<>(List.of(new Id(2))), Map.of(email, 1)),
        new Values(null, null, null, null, null));
    bothRefuse(Email.class, "'nobody'");
  }

  enum Plain {
    FIRST,
    @JsonProperty("second")
    @JsonAlias("2nd")
    SECOND,
    THIRD {
      @Override
      public String toString() {
        return "third!";
      }
    }
  }

  enum Labelled {
    ON("on"),
    OFF("off");

    @JsonValue private final String label;

    Labelled(String label) {
      this.label = label;
    }
  }

  enum Coded {
    LOW,
    HIGH;

    @JsonValue
    int code() {
      return 10 * (name().length() - 2);
    }
  }

  enum Generated {
    ACTIVE("active"),
    UNKNOWN("unknown");

    private final String value;

    Generated(String value) {
      this.value = value;
    }

    @JsonValue
    public String getValue() {
      return value;
    }

    @JsonCreator
    public static Generated fromValue(String value) {
      return value.equals("active") ? ACTIVE : UNKNOWN;
    }
  }

  enum AnyCase {
    YES;

    @JsonCreator
    static AnyCase of(String name) {
      return valueOf(name.toUpperCase(Locale.ROOT));
    }
  }

  record Enums(
      List<Plain> plain,
      Labelled labelled,
      Coded coded,
      Generated generated,
      AnyCase anyCase,
      Map<Labelled, Integer> byLabel,
      Map<Plain, Integer> byName) {}

  record ByCode(Map<Coded, Integer> counts) {}

  @Test
  void enums() {
    writesAlike(
        new Enums(
            List.of(Plain.values()),
            Labelled.OFF,
            Coded.HIGH,
            Generated.ACTIVE,
            AnyCase.YES,
            Map.of(Labelled.ON, 1),
            Map.of(Plain.SECOND, 2)));
    readsAlike(Enums.class, "{'plain':['2nd'],'generated':'newer','anyCase':'yes','coded':10}");
    bothRefuse(
        Enums.class,
        "{'plain':['SECOND']}",
        "{'labelled':'ON'}",
        "{'coded':30}",
        "{'anyCase':'no'}");
    writesAlike(new ByCode(Map.of(Coded.LOW, 1)));
  }

  static class OptionalGetter {
    private String nick;

    public Optional<String> getNick() {
      return Optional.ofNullable(nick);
    }

    public void setNick(String nick) {
      this.nick = nick;
    }
  }

  @SuppressWarnings("rawtypes") // As in models from before generics.
  static class Untyped {
    public Map raw;
    public List items;
    public Object anything;
  }

  @Test
  void looseTypes() {
    OptionalGetter named = new OptionalGetter();
    named.setNick("n");
    writesAlike(new OptionalGetter(), named);
    Untyped untyped = new Untyped();
    untyped.raw = Map.of("a", List.of("b"));
    untyped.items = Arrays.asList(true, null);
    untyped.anything = "s";
    writesAlike(untyped);
    untyped.anything = new Id(3);
    assertThat(Peer.V2.registry.get(Untyped.class).encodeToString(untyped))
        .isEqualTo(Peer.V2.jacksonWrites(untyped));
  }
}
