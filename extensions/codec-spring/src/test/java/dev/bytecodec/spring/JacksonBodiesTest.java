package dev.bytecodec.spring;

import static dev.bytecodec.spring.Replies.LOGIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.bytecodec.Codecs;
import java.math.BigDecimal;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import tools.jackson.databind.json.JsonMapper;

/** Annotations, views and filters in the bodies that Jackson handles, on a real server. */
@Timeout(120)
class JacksonBodiesTest {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private static ConfigurableApplicationContext server;

  @BeforeAll
  static void start() {
    server =
        SpringApplication.run(
            Replies.class,
            "--server.address=127.0.0.1",
            "--server.port=0",
            "--server.shutdown=immediate",
            "--spring.main.banner-mode=off",
            "--logging.level.root=warn",
            "--bytecodec.max-body-size=1KB");
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  /** Sends a request, which is a POST if it has a body. Quotes are single in both directions. */
  private static String send(String path, String... body) throws Exception {
    String port = server.getEnvironment().getProperty("local.server.port");
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path));
    for (String json : body) {
      request
          .header("Content-Type", "application/json")
          .POST(HttpRequest.BodyPublishers.ofString(json.replace('\'', '"')));
    }
    HttpResponse<String> reply = CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
    return (reply.statusCode() == 200 ? "" : reply.statusCode() + " ")
        + reply.body().replace('"', '\'');
  }

  static Stream<Arguments> values() {
    Replies.Plain plain = new Replies.Plain("ada", Locale.FRENCH);
    return Stream.of(
        arguments(LOGIN, "{'user':'ada'}"),
        arguments(new Replies.Login(null, "secret"), "{'user':null}"),
        arguments(Optional.of(LOGIN), "{'user':'ada'}"),
        arguments(plain, "{'userName':'ada','locale':'fr'}"),
        arguments(new Replies.Circle(1), "{'radius':1}"),
        arguments(
            new Replies.Open(
                List.of(LOGIN, plain), "secret", Locale.FRENCH, Instant.ofEpochSecond(5)),
            "{'d':[{'user':'ada'},{'userName':'ada','locale':'fr'}],'locale':'fr','at':5}"),
        arguments(new Replies.Holder(LOGIN, LOGIN), "{'who':{'user':'ada'},'nameless':{}}"),
        arguments(new Replies.Unwrapped(LOGIN), "{'x_user':'ada'}"),
        arguments(
            new Replies.Both(
                1,
                "secret",
                "secret",
                "secret",
                List.of(LocalDate.of(2024, 2, 29)),
                null,
                LOGIN,
                Map.of("z", 0)),
            "{'ID':1,'card_number':'***','due_days':['29/02/2024'],'user':'ada','z':0}"),
        arguments(new Replies.Base(), "{'n':1}"),
        arguments(new Replies.Base() {}, "{'n':1}"),
        arguments(new Replies.Unbound(true, "secret"), "{'n':1}"),
        arguments(List.of(Replies.Level.values()), "['lo','HIGH']"),
        arguments(List.of(Replies.Mixed.values()), "['a','b']"),
        arguments(Map.of(Replies.Level.LOW, 1), "{'lo':1}"),
        arguments(Map.of(Replies.Mixed.ONE, 1), "{'a':1}"),
        arguments(Map.of(new Replies.Id(3), new Replies.Id(4)), "{'3':4}"),
        arguments(Map.of(LOGIN, 1), "{'{\\'user\\':\\'ada\\'}':1}"),
        arguments(
            List.of(new Replies.SignedUp(LOGIN, LOGIN), new Replies.LoggedOut()),
            "[{'type':'signed_up','login':{'user':'ada'},'extra':{'user':'ada'}},{'type':'logged_out'}]"),
        arguments(
            List.of(new Replies.Stop("late", "secret"), new Replies.Start()),
            "[{'t':'Stop','why':'late'},{'t':'go'}]"),
        arguments(
            new Replies.Drawing(new Replies.Circle(1), Map.of(Replies.Mixed.TWO, plain)),
            "{'s':{'radius':1},'byKind':{'b':{'userName':'ada','locale':'fr'}}}"),
        arguments(
            new Replies.Owner(new Replies.Cat("Tom", "secret")), "{'p':{'kind':'cat','n':'Tom'}}"),
        arguments(new Replies.Pair<>(LOGIN, null), "[{'user':'ada'},null]"),
        arguments(new Replies.Measure(Double.NaN, "secret"), "{'v':'NaN'}"),
        arguments(
            new Replies.Numbers(0.1f, new BigDecimal("1.10"), new byte[] {1, 2}, true),
            "{'f':0.1,'exact':1.10,'bytes':'AQI=','flag':true}"),
        arguments(
            new Replies.Library("ada", "secret", Locale.FRENCH), "{'name':'ada','locale':'fr'}"),
        arguments(new Replies.Hidden("ada", "secret"), "{'n':'ada'}"));
  }

  @ParameterizedTest
  @MethodSource("values")
  void annotationsHoldInAMapOfObjects(Object value, String json) throws Exception {
    Replies.VALUES.put("v", value);
    assertThat(send("/map")).isEqualTo("{'v':" + json + "}");
  }

  @Test
  void annotationsHoldInEveryKindOfReply() throws Exception {
    String login = "{'user':'ada'}";
    assertThat(send("/list")).isEqualTo("[" + login + "]");
    assertThat(send("/object")).isEqualTo("{'data':[" + login + "]}");
    assertThat(send("/problem")).startsWith("409").contains("'login':" + login);
    assertThat(send("/emitter")).isEqualTo(login + "[" + login + "]");
    assertThat(send("/events").split("\n\n"))
        .containsExactly("data: " + login, "data: [" + login + "]", "data: {'v':" + login + "}");
  }

  @Test
  void aCycleEndsAtJacksonsLimit() {
    List<Object> cycle = new ArrayList<>();
    cycle.add(new Replies.Chain(cycle));
    List<HttpMessageConverter<?>> all =
        new ArrayList<>(List.of(new JacksonJsonHttpMessageConverter()));
    CodecHttpMessageConverter.json(Codecs.builder().build()).addTo(all);
    JsonMapper mapper = ((JacksonJsonHttpMessageConverter) all.get(1)).getMapper();
    assertThatThrownBy(() -> mapper.writeValueAsString(cycle))
        .hasMessageContaining("nesting depth");
  }

  @Test
  void theApplicationsMapperStaysAsItIs() {
    assertThat(server.getBean(JsonMapper.class).writeValueAsString(LOGIN))
        .isEqualTo("{\"name\":\"ada\",\"token\":\"secret\"}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {'form':{'user':'ada','admin':true,'role':{'a':1},'level':'lo'}} | Form[name=ada, admin=false, role=null, level=LOW]
          {'form':{'name':'ada'}}                            | Form[name=null, admin=false, role=null, level=null]
          {'bean':{'first-name':'ada','new':1,'admin':true}} | bean=ada 1 false
          {'bean':{'old':2,'number':3}}                      | bean= 2 false
          {'bean':{'owner-id':1,'ownerId':1,'r':1,'rank':1}} | bean= 0 false 0 0
          {'event':{'type':'logged_out'},'locale':'fr'}      | event=LoggedOut[]
          {'even':{'number':2}}                              | Even[number=2, other=7]
          {'even':{'number':3}}                              | 400
          {'ids':{'3':'a','4':'b'}}                          | {Id[value=3]=ONE, Id[value=4]=TWO}
          """)
  void annotationsHoldInARequest(String json, String read) throws Exception {
    assertThat(send("/request", json)).contains(read);
  }

  @Test
  void aViewHoldsForAClassWithoutAnnotations() throws Exception {
    assertThat(send("/view")).isEqualTo("[{}]");
    assertThat(send("/viewed")).isEqualTo("[{'n':'ada'},{},'lo']");
    assertThat(send("/view", "{'name':'ada','token':'secret'}"))
        .isEqualTo("Optional[Account[name=null, token=null]]");
    assertThat(send("/view", "{}" + " ".repeat(1024))).startsWith("413");
  }

  @Test
  void aFilterHoldsAndMovesNoOtherReplyToJackson() throws Exception {
    assertThat(send("/filtered")).isEqualTo("{'name':'ada'}");
    assertThat(send("/unfiltered")).isEqualTo("{'Circle':{'radius':1}}");
  }

  @Test
  void nullIsNoProblemWhereTheBodyIsOptional() throws Exception {
    assertThat(send("/unrequired", " null ")).isEqualTo("null");
    assertThat(send("/optional", "null")).isEqualTo("Optional.empty");
    assertThat(send("/entity", "null")).isEqualTo("null");
    assertThat(send("/required", "null")).startsWith("400").contains("INVALID_TYPE");
    assertThat(send("/unrequired", "null 1")).startsWith("400");
    assertThat(send("/unrequired", "1")).startsWith("400");
  }
}
