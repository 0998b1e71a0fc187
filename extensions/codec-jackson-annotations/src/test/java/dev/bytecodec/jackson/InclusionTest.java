package dev.bytecodec.jackson;

import static dev.bytecodec.jackson.Peer.writesAlike;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Which values are left out. */
@SuppressWarnings("JavaUtilDate") // Models have them.
class InclusionTest {
  record Label(@JsonValue String text) {}

  static class Fields {
    public int count = 5;
    public boolean flag;
    public Integer boxed = 0;
    public String text = "initial";
    public List<String> list = List.of();
    public Map<String, String> map = Map.of();
    public int[] array = {};
    public Optional<String> maybe = Optional.empty();
    public Optional<String> blank = Optional.of("");
    public Object anything = "";
    public Label label = new Label("");
    public UUID id = new UUID(0, 0);
    public BigDecimal amount = BigDecimal.ZERO;
    public Date date = new Date(0);

    Fields cleared() {
      count = 0;
      boxed = null;
      text = null;
      list = null;
      map = null;
      array = null;
      maybe = null;
      anything = null;
      label = null;
      return this;
    }

    Fields filled() {
      flag = true;
      boxed = 1;
      text = "";
      list = List.of("");
      map = Map.of("", "");
      array = new int[1];
      maybe = Optional.of("m");
      label = new Label("l");
      return this;
    }
  }

  @JsonInclude(Include.NON_NULL)
  static class NonNull extends Fields {}

  @JsonInclude(Include.NON_ABSENT)
  static class NonAbsent extends Fields {}

  @JsonInclude(Include.NON_EMPTY)
  static class NonEmpty extends Fields {}

  @JsonInclude(Include.NON_DEFAULT)
  static class NonDefault extends Fields {}

  @Test
  void rulesOfAClass() {
    writesAlike(new NonNull(), new NonNull().cleared(), new NonNull().filled());
    writesAlike(new NonAbsent(), new NonAbsent().cleared(), new NonAbsent().filled());
    writesAlike(new NonEmpty(), new NonEmpty().cleared(), new NonEmpty().filled());
    writesAlike(new NonDefault(), new NonDefault().cleared(), new NonDefault().filled());
  }

  @JsonInclude(Include.NON_DEFAULT)
  record Zeroes(
      int count,
      Long boxed,
      boolean flag,
      double ratio,
      String text,
      List<String> list,
      Optional<String> maybe,
      BigDecimal amount,
      Date date,
      UUID id,
      Label label) {}

  @Test
  void defaultsOfTypes() {
    writesAlike(
        new Zeroes(
            0,
            0L,
            false,
            0,
            "",
            List.of(),
            Optional.empty(),
            BigDecimal.ZERO,
            new Date(0),
            new UUID(0, 0),
            new Label("")),
        new Zeroes(1, null, true, -0.0, null, null, Optional.of(""), null, null, null, null));
  }

  /** A filter is asked by equals alone. */
  static class Negative {
    @Override
    public boolean equals(Object value) {
      return value instanceof Integer number && number < 0;
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  @JsonInclude(Include.NON_NULL)
  static class Mixed {
    @JsonInclude(Include.ALWAYS)
    public String always;

    @JsonInclude(Include.USE_DEFAULTS)
    public String inherited;

    @JsonInclude(Include.NON_DEFAULT)
    public int initial = 5;

    @JsonInclude(Include.NON_DEFAULT)
    public int zero;

    @JsonInclude(value = Include.CUSTOM, valueFilter = Negative.class)
    public int negative = -1;

    @JsonInclude(value = Include.CUSTOM, valueFilter = Negative.class)
    public Integer unset;

    private String nick;

    public Optional<String> getNick() {
      return Optional.ofNullable(nick);
    }

    public void setNick(String nick) {
      this.nick = nick;
    }
  }

  @Test
  void rulesOfAProperty() {
    writesAlike(new Mixed());
  }

  record Content(
      @JsonInclude(content = Include.NON_NULL) Map<String, String> nonNull,
      @JsonInclude(value = Include.NON_EMPTY, content = Include.NON_EMPTY)
          Map<String, String> nonEmpty,
      @JsonInclude(content = Include.NON_NULL) List<String> list) {}

  @JsonInclude(value = Include.NON_NULL, content = Include.NON_NULL)
  record ClassContent(Map<String, String> map, String text) {}

  @Test
  void rulesOfContent() {
    Map<String, String> map = new LinkedHashMap<>();
    map.put("null", null);
    map.put("empty", "");
    writesAlike(new Content(map, map, Arrays.asList("a", null)));
    writesAlike(new ClassContent(map, null));
  }
}
