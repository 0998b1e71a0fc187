package dev.bytecodec.spring;

import com.fasterxml.jackson.annotation.JsonFilter;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonView;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.Alias;
import dev.bytecodec.annotation.Case;
import dev.bytecodec.annotation.Check;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.Epoch;
import dev.bytecodec.annotation.Flatten;
import dev.bytecodec.annotation.OmitIf;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.RenameAll;
import dev.bytecodec.annotation.Skip;
import dev.bytecodec.annotation.Tagged;
import dev.bytecodec.annotation.TimePattern;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.annotation.Tuple;
import dev.bytecodec.annotation.With;
import dev.bytecodec.spi.Adapter;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.Encoder;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.jackson.autoconfigure.JsonMapperBuilderCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpEntity;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyEmitter;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import tools.jackson.databind.ser.FilterProvider;
import tools.jackson.databind.ser.std.SimpleBeanPropertyFilter;
import tools.jackson.databind.ser.std.SimpleFilterProvider;

/** An application whose bodies go to Jackson. No reply may hold the word "secret". */
@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration
@Import({Replies.Handlers.class, Replies.Filters.class})
class Replies {
  record Login(@Rename("user") String name, @Skip String token) {}

  static final Login LOGIN = new Login("ada", "secret");

  record Plain(String userName, Locale locale) {}

  record Wrapper<T>(T data) {}

  record Open(
      @Rename("d") Object data,
      @Skip String token,
      Locale locale,
      @Epoch(TimeUnit.SECONDS) Instant at) {}

  record Holder(@JsonProperty("who") Login login, @JsonIgnoreProperties("name") Login nameless) {}

  record Unwrapped(@JsonUnwrapped(prefix = "x_") Login login) {}

  static final class Mask implements Adapter<String> {
    @Override
    public String decode(Decoder in) {
      return in.readString();
    }

    @Override
    public void encode(Encoder out, String value) {
      out.writeString("***");
    }
  }

  @RenameAll(Case.SNAKE)
  record Both(
      @JsonProperty("ID") int theId,
      @JsonIgnore String password,
      @Skip String token,
      @With(Mask.class) String cardNumber,
      List<@TimePattern("dd/MM/yyyy") LocalDate> dueDays,
      @OmitIf(OmitIf.When.NULL) @Nullable String note,
      @Flatten Login login,
      @Flatten Map<String, Integer> rest) {}

  interface HasToken {
    @Skip
    String getToken();
  }

  static class Base implements HasToken {
    @Rename("n")
    public int number = 1;

    @Override
    public String getToken() {
      return "secret";
    }
  }

  /** It has no creator, so it cannot be bound. */
  static final class Unbound extends Base {
    @Skip private final boolean isAdmin;
    private final String pin;

    Unbound(boolean isAdmin, @Skip String pin) {
      this.isAdmin = isAdmin;
      this.pin = pin;
    }

    public boolean isAdmin() {
      return isAdmin;
    }

    public String getPin() {
      return pin;
    }
  }

  enum Level {
    @Rename("lo")
    LOW {},
    HIGH
  }

  enum Mixed {
    @Rename("a")
    ONE,
    @JsonProperty("b")
    TWO
  }

  @Transparent
  record Id(int value) {}

  @Tagged(tag = "type")
  @RenameAll(Case.SNAKE)
  sealed interface Event {}

  record SignedUp(Login login, Object extra) implements Event {}

  record LoggedOut() implements Event {}

  @Tagged(tag = "t")
  sealed interface Command {}

  record Stop(@JsonProperty("why") String reason, @Skip String token) implements Command {}

  @Rename("go")
  record Start() implements Command {}

  sealed interface Shape {}

  record Circle(int radius) implements Shape {}

  record Drawing(@Rename("s") Shape shape, Map<Mixed, Plain> byKind) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes(@JsonSubTypes.Type(value = Cat.class, name = "cat"))
  sealed interface Pet {}

  record Cat(@Rename("n") String name, @Skip String token) implements Pet {}

  record Owner(@Rename("p") Pet pet) {}

  @Tuple
  record Pair<T>(T first, Plain second) {}

  record Chain(@Rename("n") Object next) {}

  record Measure(@Rename("v") double value, @Skip String token) {}

  @SuppressWarnings("ArrayRecordComponent") // It is only written.
  record Numbers(@Rename("f") float small, BigDecimal exact, byte[] bytes, boolean flag) {}

  record Library(String name, String token, Locale locale) {}

  interface LibraryMixIn {
    @Skip
    String token();
  }

  record Hidden(@Rename("n") String name, String token) {}

  interface HiddenMixIn {
    @JsonIgnore
    String token();
  }

  record Filtered(String name, String token) {}

  @JsonFilter("names")
  interface FilteredMixIn {}

  record Form(
      @Rename("user") String name,
      @Skip boolean admin,
      @Skip(Skip.Direction.DECODE) String role,
      Level level) {}

  @RenameAll(Case.KEBAB)
  @JsonIgnoreProperties("ownerId")
  static class FormBean {
    public int ownerId;

    @JsonIgnore
    @Rename("r")
    private int rank;

    public void setRank(int rank) {
      this.rank = rank;
    }

    public String firstName = "";

    @Alias("old")
    @Rename("new")
    public int number;

    @Skip public boolean admin;
    public Locale locale = Locale.ROOT;

    @Override
    public String toString() {
      return firstName + " " + number + " " + admin + " " + ownerId + " " + rank;
    }
  }

  record Even(@Check("isEven") int number, @Default("7") int other) {
    static boolean isEven(int number) {
      return number % 2 == 0;
    }
  }

  record Request(
      Locale locale, Form form, FormBean bean, Event event, Even even, Map<Id, Mixed> ids) {}

  interface Summary {}

  record Account(String name, String token) {}

  record Viewed(@JsonView(Summary.class) @Rename("n") String name, String token) {}

  static final Map<String, Object> VALUES = new HashMap<>();

  @Bean
  CodecRegistry registry() {
    return Codecs.builder().mixIn(Library.class, LibraryMixIn.class).build();
  }

  @Bean
  JsonMapperBuilderCustomizer mixIns() {
    return builder ->
        builder
            .addMixIn(Hidden.class, HiddenMixIn.class)
            .addMixIn(Filtered.class, FilteredMixIn.class);
  }

  @RestController
  static class Handlers {
    @GetMapping("/map")
    Map<String, Object> map() {
      return VALUES;
    }

    @GetMapping("/list")
    ResponseEntity<?> list() {
      return ResponseEntity.ok(List.of(LOGIN));
    }

    @GetMapping("/object")
    Object object() {
      return new Wrapper<>(new Login[] {LOGIN});
    }

    @GetMapping("/problem")
    ProblemDetail problem() {
      throw new IllegalStateException();
    }

    @ExceptionHandler
    ProblemDetail answer(IllegalStateException e) {
      ProblemDetail detail = ProblemDetail.forStatus(409);
      detail.setProperty("login", LOGIN);
      return detail;
    }

    @GetMapping("/events")
    SseEmitter events() throws IOException {
      SseEmitter emitter = new SseEmitter();
      emitter.send(LOGIN);
      emitter.send(List.of(LOGIN), MediaType.APPLICATION_JSON);
      emitter.send(SseEmitter.event().data(Map.of("v", LOGIN)));
      emitter.complete();
      return emitter;
    }

    @GetMapping("/emitter")
    ResponseBodyEmitter emitter() throws IOException {
      ResponseBodyEmitter emitter = new ResponseBodyEmitter();
      emitter.send(LOGIN, MediaType.APPLICATION_JSON);
      emitter.send(List.of(LOGIN));
      emitter.complete();
      return emitter;
    }

    @PostMapping("/request")
    String request(@RequestBody Request request) {
      return request.toString();
    }

    @GetMapping("/view")
    @JsonView(Summary.class)
    List<Account> view() {
      return List.of(new Account("ada", "secret"));
    }

    @GetMapping("/viewed")
    @JsonView(Summary.class)
    List<Object> viewed() {
      return List.of(new Viewed("ada", "secret"), new Hidden("ada", "secret"), Level.LOW);
    }

    @PostMapping("/view")
    String view(@RequestBody @JsonView(Summary.class) Optional<Account> account) {
      return account.toString();
    }

    @GetMapping("/filtered")
    Filtered filtered() {
      return new Filtered("ada", "secret");
    }

    @GetMapping("/unfiltered")
    Shape unfiltered() {
      return new Circle(1);
    }

    @PostMapping("/unrequired")
    String unrequired(@RequestBody(required = false) Account account) {
      return String.valueOf(account);
    }

    @PostMapping("/optional")
    String optional(@RequestBody Optional<List<Account>> accounts) {
      return accounts.toString();
    }

    @PostMapping("/entity")
    String entity(HttpEntity<Account> account) {
      return String.valueOf(account.getBody());
    }

    @PostMapping("/required")
    String required(@RequestBody Account account) {
      return String.valueOf(account);
    }
  }

  /** As most advice of its kind, it knows of no converter but Jackson's. */
  @ControllerAdvice
  static class Filters implements ResponseBodyAdvice<Object> {
    @Override
    public boolean supports(MethodParameter method, Class<? extends HttpMessageConverter<?>> by) {
      return by == JacksonJsonHttpMessageConverter.class;
    }

    @Override
    public Object beforeBodyWrite(
        Object body,
        MethodParameter method,
        MediaType type,
        Class<? extends HttpMessageConverter<?>> by,
        ServerHttpRequest request,
        ServerHttpResponse response) {
      return body;
    }

    @Override
    public Map<String, Object> determineWriteHints(
        Object body,
        MethodParameter method,
        MediaType type,
        Class<? extends HttpMessageConverter<?>> by) {
      return Map.of(
          FilterProvider.class.getName(),
          new SimpleFilterProvider()
              .addFilter("names", SimpleBeanPropertyFilter.filterOutAllExcept("name")));
    }
  }
}
