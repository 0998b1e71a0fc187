package dev.bytecodec.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bytecodec.Codecs;
import dev.bytecodec.DecodeException;
import dev.bytecodec.Problem;
import dev.bytecodec.value.Value;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.http.MediaType;
import org.springframework.web.client.RestClient;

@Timeout(120)
class ServerTest {
  private static final String JSON = "application/json";
  private static final int LIMIT = 4096;
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private static ConfigurableApplicationContext shop;
  private static String base;

  @BeforeAll
  static void start() {
    shop =
        SpringApplication.run(
            Shop.class,
            "--server.address=127.0.0.1",
            "--server.port=0",
            "--server.shutdown=immediate",
            "--spring.main.banner-mode=off",
            "--logging.level.root=off",
            "--spring.mvc.problemdetails.enabled=true",
            "--management.endpoints.web.exposure.include=health,loggers",
            "--bytecodec.max-body-size=4KB");
    base = "http://127.0.0.1:" + shop.getEnvironment().getProperty("local.server.port");
  }

  @AfterAll
  static void stop() {
    shop.close();
  }

  private static HttpResponse<String> send(HttpRequest.Builder request, String path)
      throws Exception {
    return CLIENT.send(
        request.uri(URI.create(base + path)).build(), HttpResponse.BodyHandlers.ofString(UTF_8));
  }

  private static HttpResponse<String> get(String path) throws Exception {
    return send(HttpRequest.newBuilder(), path);
  }

  private static HttpResponse<String> post(String path, String type, BodyPublisher body)
      throws Exception {
    return send(HttpRequest.newBuilder().header("Content-Type", type).POST(body), path);
  }

  private static HttpResponse<String> post(String path, String json) throws Exception {
    return post(path, JSON, BodyPublishers.ofString(json));
  }

  private static Value details(HttpResponse<String> response, int status) {
    assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
    assertThat(response.headers().allValues("Content-Type"))
        .containsExactly("application/problem+json");
    Value details = Codecs.get(Value.class).decode(response.body());
    assertThat(details.get("status")).hasToString(Integer.toString(status));
    return details;
  }

  private static Problem[] problems(HttpResponse<String> response) {
    return Codecs.get(Problem[].class).fromValue(details(response, 400).get("problems"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /item      | %s             | %s
          /entity    | {"items":[%s]} | {"items":[%s]}
          /inherited | [%s]           | {"items":[%s]}
          /optional  | %s             | %s
          /later     | [%s]           | [%s]
          """)
  void bindsGenericTypes(String path, String request, String reply) throws Exception {
    HttpResponse<String> response = post(path, request.replace("%s", Shop.JSON));
    assertThat(response.body()).isEqualTo(reply.replace("%s", Shop.JSON));
    assertThat(response.headers().firstValue("Content-Type")).contains(JSON);
  }

  @Test
  void usesTheApplicationsJsonRegistry() throws Exception {
    assertThat(post("/item", "{\"sku\":\"é\",\"n\":\"2\"}").body()).isEqualTo(Shop.JSON);
  }

  @Test
  void listsEveryProblemInOneReplyWhateverTheClientAccepts() throws Exception {
    HttpRequest.Builder request =
        HttpRequest.newBuilder()
            .headers("Content-Type", "application/vnd.shop+json", "Accept", "text/html")
            .POST(BodyPublishers.ofString("[{\"n\":2.5},{\"sku\":[],\"n\":1}]"));
    HttpResponse<String> response = send(request, "/later");
    assertThat(problems(response))
        .extracting(Problem::pointer)
        .containsExactly("/0/n", "/0/sku", "/1/sku");
    assertThat(details(response, 400).get("detail").asString()).contains("The body has 3 problems");
  }

  @Test
  void saysWhenTheListIsCut() throws Exception {
    HttpResponse<String> response = post("/later", "[" + "{},".repeat(60) + "{}]");
    assertThat(problems(response)).hasSize(100);
    assertThat(details(response, 400).get("truncated")).hasToString("true");
  }

  @Test
  void anEmptyBodyIsAProblemOnlyWhereOneIsRequired() throws Exception {
    assertThat(problems(post("/item", "")))
        .extracting(Problem::kind)
        .containsExactly(Problem.Kind.END_OF_INPUT);
    assertThat(post("/optional", "").body()).isEqualTo("null");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void refusesABodyOneBytePastTheLimit(boolean chunked) throws Exception {
    String full = Shop.JSON + " ".repeat(LIMIT - Shop.JSON.getBytes(UTF_8).length);
    assertThat(post("/item", JSON, publisher(full, chunked)).body()).isEqualTo(Shop.JSON);
    assertThat(details(post("/item", JSON, publisher(full + " ", chunked)), 413).get("detail"))
        .hasToString("\"The body is longer than 4096 bytes\"");
  }

  private static BodyPublisher publisher(String text, boolean chunked) {
    return chunked
        ? BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(text.getBytes(UTF_8)))
        : BodyPublishers.ofString(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "ISO-8859-1", "windows-1252", "UTF-16", "UTF-16LE"})
  void readsTheDeclaredCharsetAndWritesUtf8(String charset) throws Exception {
    String type = JSON + ";charset=" + charset;
    HttpRequest.Builder request =
        HttpRequest.newBuilder()
            .headers("Content-Type", type, "Accept", type)
            .POST(BodyPublishers.ofString(Shop.JSON, Charset.forName(charset)));
    HttpResponse<String> response = send(request, "/item");
    assertThat(response.body()).isEqualTo(Shop.JSON);
    assertThat(response.headers().firstValue("Content-Type")).contains(JSON + ";charset=UTF-8");
  }

  @Test
  void refusesBytesThatAreNotInTheCharset() throws Exception {
    BodyPublisher latin = BodyPublishers.ofString(Shop.JSON, Charset.forName("ISO-8859-1"));
    assertThat(problems(post("/item", JSON, latin)))
        .extracting(Problem::kind)
        .containsExactly(Problem.Kind.SYNTAX);
    assertThat(details(post("/item", JSON + ";charset=US-ASCII", latin), 400).get("detail"))
        .hasToString("\"The body is not valid US-ASCII at offset 8\"");
    assertThat(post("/item", JSON + ";charset=none", latin).statusCode()).isEqualTo(415);
  }

  @Test
  void writesAnUndeclaredVariantWithItsTag() throws Exception {
    assertThat(get("/shape").body()).isEqualTo("{\"Circle\":{\"radius\":1}}");
  }

  @Test
  void aValueThatCannotBeWrittenIsAWholeError() throws Exception {
    assertThat(details(get("/unwritable"), 500).toString()).doesNotContain("sku");
  }

  @Test
  void leavesToJacksonWhatItCannotOrMustNotBind() throws Exception {
    assertThat(post("/greeting", "{\"locale\":\"fr\"}").body()).isEqualTo("{\"locale\":\"fr\"}");
    assertThat(get("/accounts").body()).isEqualTo("[{\"name\":\"ada\"}]");
    assertThat(get("/wrapped").body()).isEqualTo("{\"items\":[\"é\"]}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/string", "/bytes", "/resource"})
  void leavesRawBodiesAlone(String path) throws Exception {
    assertThat(post(path, "{ not json").body()).isEqualTo("{ not json");
  }

  @Test
  void leavesSpringsOwnBodiesAlone() throws Exception {
    assertThat(details(get("/detail"), 409).get("left")).hasToString("0");
    assertThat(get("/error").body()).contains("\"timestamp\":\"");
    assertThat(get("/actuator").body()).contains("\"_links\"");
    assertThat(get("/actuator/health").body()).contains("\"status\":\"UP\"");
    assertThat(post("/actuator/loggers/shop", "{\"configuredLevel\":null}").statusCode())
        .isEqualTo(204);
  }

  @Test
  void servesAClientWhichIsNeverToldThatARequestWasBad() {
    RestClient client =
        RestClient.builder()
            .baseUrl(base)
            .configureMessageConverters(
                all ->
                    all.addCustomConverter(
                        CodecHttpMessageConverter.json(Codecs.builder().build())))
            .build();
    var items = new ParameterizedTypeReference<List<Shop.Item>>() {};
    assertThat(
            client
                .post()
                .uri("/later")
                .contentType(MediaType.APPLICATION_JSON)
                .body(List.of(Shop.ITEM), items)
                .retrieve()
                .body(items))
        .containsExactly(Shop.ITEM);
    assertThatThrownBy(() -> client.get().uri("/shape").retrieve().body(Shop.Item.class))
        .hasRootCauseInstanceOf(DecodeException.class)
        .cause()
        .isNotInstanceOf(BadBodyException.class);
  }
}
