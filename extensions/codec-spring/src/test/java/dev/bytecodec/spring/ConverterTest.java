package dev.bytecodec.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.Limits;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.Skip;
import dev.bytecodec.annotation.Tagged;
import dev.bytecodec.cbor.Cbor;
import dev.bytecodec.jackson.Jackson;
import dev.bytecodec.spi.Adapter;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.Encoder;
import dev.bytecodec.value.Patch;
import dev.bytecodec.value.RawValue;
import dev.bytecodec.value.Value;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import tools.jackson.databind.node.ObjectNode;

class ConverterTest {
  private final CodecHttpMessageConverter json =
      CodecHttpMessageConverter.json(Codecs.builder().build());

  private record In(InputStream getBody, HttpHeaders getHeaders) implements HttpInputMessage {
    In(byte[] body) {
      this(new ByteArrayInputStream(body), new HttpHeaders());
    }
  }

  private record Out(OutputStream getBody, HttpHeaders getHeaders) implements HttpOutputMessage {}

  static class Animal {
    public int legs = 4;
  }

  static class Dog extends Animal {
    public boolean barks = true;
  }

  static class Tree {
    final List<String> hidden = new ArrayList<>();
  }

  static class OwnDetail extends ProblemDetail {}

  enum Size {
    @JsonProperty("s")
    SMALL
  }

  sealed interface Event {}

  record Login(Shop.Account account) implements Event {}

  sealed interface Command {}

  record Stop(@JsonProperty("why") String reason) implements Command {}

  record Id(@JsonValue String text) {}

  record HoldsEnum(Map<String, List<Size>> sizes) {}

  record HoldsDetail(ProblemDetail detail) {}

  record HoldsStatus(HttpStatus status) {}

  record Envelope(int code, Object data) {}

  record Session(
      String id,
      @Skip @Default String token,
      @Skip(Skip.Direction.DECODE) @Default String shown,
      @Skip(Skip.Direction.ENCODE) String taken) {}

  @Tagged(tag = "type")
  sealed interface Change {}

  record Cleared() implements Change {}

  record Edited(Value tree, RawValue raw, Patch<Locale> locale, Shop.Shape shape)
      implements Change {}

  record Node<T extends Comparable<T>>(T value) {}

  private static Out write(CodecHttpMessageConverter converter, Object value, Class<?> declared)
      throws IOException {
    Out out = new Out(new ByteArrayOutputStream(), new HttpHeaders());
    converter.write(value, ResolvableType.forClass(declared), null, out, null);
    return out;
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        String.class, byte[].class, Object.class, ByteArrayResource.class, ProblemDetail.class,
        OwnDetail.class, HoldsDetail.class, ObjectNode.class, Tree.class, Shop.Account[].class,
        HoldsEnum.class, Event.class, Command.class, Id.class, Node.class
      })
  void declines(Class<?> type) {
    assertThat(json.canRead(type, MediaType.APPLICATION_JSON)).isFalse();
    assertThat(json.canWrite(type, MediaType.APPLICATION_JSON)).isFalse();
  }

  @Test
  void takesOnlyItsMediaTypes() {
    assertThat(json.canRead(HoldsStatus.class, MediaType.APPLICATION_JSON)).isTrue();
    assertThat(json.canWrite(HoldsStatus.class, MediaType.ALL)).isTrue();
    assertThat(json.canRead(HoldsStatus.class, MediaType.APPLICATION_XML)).isFalse();
    assertThat(json.canWrite(HoldsStatus.class, MediaType.TEXT_PLAIN)).isFalse();
  }

  @Test
  void readsButDoesNotWriteWhatHoldsObjects() {
    ResolvableType type =
        ResolvableType.forClassWithGenerics(Map.class, String.class, Object.class);
    assertThat(json.canRead(type, null)).isTrue();
    assertThat(json.canWrite(type, HashMap.class, null)).isFalse();
    assertThat(json.canRead(Envelope.class, null)).isTrue();
    assertThat(json.canWrite(Envelope.class, null)).isFalse();
  }

  @Test
  void writesTreesVariantsAndAdaptedTypes() {
    Adapter<Locale> tags =
        new Adapter<>() {
          @Override
          public Locale decode(Decoder in) {
            return Locale.forLanguageTag(in.readString());
          }

          @Override
          public void encode(Encoder out, Locale locale) {
            out.writeString(locale.toLanguageTag());
          }
        };
    CodecRegistry registry = Codecs.builder().adapter(Locale.class, tags).build();
    assertThat(CodecHttpMessageConverter.json(registry).canWrite(Change.class, null)).isTrue();
  }

  @Test
  void bindsJacksonsModelsWithARegistryThatReadsTheirAnnotations() throws IOException {
    for (Jackson dialect : List.of(Jackson.version2(), Jackson.version3())) {
      CodecHttpMessageConverter converter =
          CodecHttpMessageConverter.json(Codecs.builder().dialect(dialect).build());
      assertThat(write(converter, new Shop.Account("ada", "secret"), Shop.Account.class).getBody())
          .hasToString("{\"name\":\"ada\"}");
      assertThat(converter.canWrite(ProblemDetail.class, null)).isFalse();
    }
  }

  @Test
  void aSkippedFieldDoesNotHandATypeToAConverterThatWouldSendIt() throws IOException {
    assertThat(write(json, new Session("a", "b", "c", "d"), Session.class).getBody())
        .hasToString("{\"id\":\"a\",\"shown\":\"c\"}");
  }

  @Test
  void writesTheFieldsOfASubclass() throws IOException {
    Out out = write(json, new Dog(), Animal.class);
    assertThat(out.getBody()).hasToString("{\"legs\":4,\"barks\":true}");
    assertThat(out.getHeaders().getContentLength()).isEqualTo(23);
  }

  @Test
  void triesATypeOnceAndLogsWhyItIsDeclined() {
    AtomicInteger asked = new AtomicInteger();
    CodecRegistry counting =
        Codecs.builder()
            .adapters(
                type -> {
                  asked.addAndGet(type.rawType() == Locale.class ? 1 : 0);
                  return null;
                })
            .build();
    CodecHttpMessageConverter converter = CodecHttpMessageConverter.json(counting);
    List<String> lines = new ArrayList<>();
    Logger log = Logger.getLogger(CodecHttpMessageConverter.class.getName());
    log.setLevel(Level.INFO);
    log.setFilter(line -> !lines.add(line.getMessage()));
    try {
      for (int request = 0; request < 3; request++) {
        ResolvableType type = ResolvableType.forClassWithGenerics(List.class, Shop.Greeting.class);
        assertThat(converter.canRead(type, null)).isFalse();
        assertThat(converter.canWrite(type, ArrayList.class, null)).isFalse();
        assertThat(converter.canWrite(ProblemDetail.class, null)).isFalse();
        assertThat(asked.getAndSet(0) > 0).isEqualTo(request == 0);
      }
    } finally {
      log.setFilter(null);
      log.setLevel(null);
    }
    assertThat(lines).singleElement().asString().contains("Greeting.locale", "give it an adapter");
  }

  @Test
  void theRegistrysLimitBoundsABody() {
    CodecHttpMessageConverter small =
        CodecHttpMessageConverter.json(
            Codecs.builder().limits(Limits.defaults().withMaxStreamBytes(5)).build());
    assertThatThrownBy(() -> small.read(Shop.Item.class, new In(Shop.JSON.getBytes(UTF_8))))
        .isInstanceOfSatisfying(
            BadBodyException.class, e -> assertThat(e.getStatusCode().value()).isEqualTo(413));
  }

  @Test
  void convertsAnotherFormatUnderItsOwnMediaType() throws IOException {
    CodecRegistry registry = Codecs.builder().format(Cbor.format()).build();
    CodecHttpMessageConverter cbor =
        CodecHttpMessageConverter.of(registry, List.of(MediaType.APPLICATION_CBOR));
    Out out = write(cbor, Shop.ITEM, Shop.Item.class);
    assertThat(out.getHeaders().getContentType()).isEqualTo(MediaType.APPLICATION_CBOR);
    byte[] body = ((ByteArrayOutputStream) out.getBody()).toByteArray();
    assertThat(body).isEqualTo(registry.get(Shop.Item.class).encode(Shop.ITEM));
    assertThat(cbor.read(Shop.Item.class, new In(body))).isEqualTo(Shop.ITEM);
    // Spring negotiates a List<Item> with the media types of the value's class.
    assertThat(cbor.getSupportedMediaTypes(List.of(Shop.ITEM).getClass()))
        .containsExactly(MediaType.APPLICATION_CBOR);
    assertThatThrownBy(() -> CodecHttpMessageConverter.json(registry))
        .hasMessageContaining("not JSON");
  }
}
