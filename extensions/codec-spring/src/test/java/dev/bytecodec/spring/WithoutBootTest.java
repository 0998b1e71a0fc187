package dev.bytecodec.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codecs;
import dev.bytecodec.json.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import org.junit.jupiter.api.Test;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.http.converter.json.MappingJacksonValue;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerMapping;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** A list of converters that the application puts together itself. */
class WithoutBootTest {
  private record Out(ByteArrayOutputStream getBody, HttpHeaders getHeaders)
      implements HttpOutputMessage {}

  private final CodecHttpMessageConverter json =
      CodecHttpMessageConverter.json(Codecs.builder().build());

  private List<HttpMessageConverter<?>> beside(HttpMessageConverter<?> other) {
    List<HttpMessageConverter<?>> all = new ArrayList<>(List.of(other));
    json.addTo(all);
    return all;
  }

  @SuppressWarnings("unchecked")
  private static String write(HttpMessageConverter<?> converter, Object value) throws IOException {
    Out out = new Out(new ByteArrayOutputStream(), new HttpHeaders());
    ((HttpMessageConverter<Object>) converter).write(value, MediaType.APPLICATION_JSON, out);
    return out.getBody().toString(StandardCharsets.UTF_8).replace('"', '\'');
  }

  @Test
  void theCopyOfAConverterKeepsItsSettings() throws IOException {
    JacksonJsonHttpMessageConverter given = new JacksonJsonHttpMessageConverter();
    given.setJsonPrefix("!");
    JsonMapper wrapping = JsonMapper.builder().enable(SerializationFeature.WRAP_ROOT_VALUE).build();
    given.registerMappersForType(
        Replies.Wrapper.class, byType -> byType.put(MediaType.APPLICATION_JSON, wrapping));
    HttpMessageConverter<?> copy = beside(given).get(1);
    assertThat(write(copy, List.of(Replies.LOGIN))).isEqualTo("![{'user':'ada'}]");
    assertThat(write(copy, new Replies.Wrapper<>(Replies.LOGIN)))
        .isEqualTo("!{'Wrapper':{'data':{'user':'ada'}}}");
    assertThat(write(given, new Replies.Wrapper<>(Replies.LOGIN))).contains("'name':'ada'");
  }

  @Test
  void annotationsHoldInASubclassOfTheConverter() throws IOException {
    assertThat(
            write(beside(new JacksonJsonHttpMessageConverter() {}).get(1), List.of(Replies.LOGIN)))
        .isEqualTo("[{'user':'ada'}]");
  }

  @Test
  @SuppressWarnings("removal")
  void theViewOfABodyThatAnAdviceWrappedHolds() throws IOException {
    MappingJacksonValue wrapped = new MappingJacksonValue(new Replies.Viewed("ada", "secret"));
    wrapped.setSerializationView(Replies.Summary.class);
    assertThat(write(beside(new JacksonJsonHttpMessageConverter()).get(0), wrapped))
        .isEqualTo("{'n':'ada'}");
  }

  @Test
  void aConverterOnItsOwnDeclinesTheReplyOfAHandlerWithAView() throws NoSuchMethodException {
    HandlerMethod handler =
        new HandlerMethod(new Replies.Handlers(), Replies.Handlers.class.getDeclaredMethod("view"));
    RequestAttributes request =
        (RequestAttributes)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {RequestAttributes.class},
                (proxy, method, arguments) ->
                    arguments[0].equals(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE)
                        ? handler
                        : null);
    ResolvableType accounts =
        ResolvableType.forClassWithGenerics(List.class, Replies.Account.class);
    assertThat(json.canWrite(accounts, ArrayList.class, null)).isTrue();
    RequestContextHolder.setRequestAttributes(request);
    try {
      assertThat(json.canWrite(accounts, ArrayList.class, null)).isFalse();
      assertThat(json.canWrite(Shop.Item.class, null)).isTrue();
    } finally {
      RequestContextHolder.resetRequestAttributes();
    }
  }

  @Test
  void eachLineOfAnIndentedEventIsData() throws IOException {
    Out out = new Out(new ByteArrayOutputStream(), new HttpHeaders());
    out.getHeaders().setContentType(MediaType.TEXT_EVENT_STREAM);
    CodecHttpMessageConverter.json(Codecs.builder().format(Json.strict().pretty()).build())
        .write(
            new Replies.Circle(1), ResolvableType.forClass(Replies.Circle.class), null, out, null);
    assertThat(out.getBody()).hasToString("{\ndata:  \"radius\": 1\ndata:}");
  }

  @Test
  void aTypeThatIsLeftToJacksonGetsNoWarningFromTheRegistry() {
    List<String> warnings = new ArrayList<>();
    Handler handler =
        new StreamHandler() {
          @Override
          public synchronized void publish(LogRecord line) {
            warnings.add(line.getMessage());
          }
        };
    Logger log = Logger.getLogger("dev.bytecodec");
    log.setLevel(Level.WARNING);
    log.addHandler(handler);
    try {
      assertThat(json.canWrite(Shop.Account[].class, null)).isFalse();
      assertThat(json.canRead(Replies.Command.class, null)).isFalse();
    } finally {
      log.removeHandler(handler);
      log.setLevel(null);
    }
    assertThat(warnings).hasSize(2).allMatch(line -> line.startsWith("Leaving "));
  }
}
