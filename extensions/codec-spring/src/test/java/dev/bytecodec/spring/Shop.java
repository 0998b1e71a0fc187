package dev.bytecodec.spring;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.cbor.Cbor;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.MethodParameter;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpEntity;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/** The application under test. Only ByteCodec writes an item's quantity as "n". */
@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration
@Import({Shop.Items.class, Shop.Wrapper.class})
class Shop {
  static final Item ITEM = new Item("é", 2);
  static final String JSON = "{\"sku\":\"é\",\"n\":2}";

  record Item(String sku, @Rename("n") int quantity) {}

  record Page<T>(List<T> items) {}

  sealed interface Shape {}

  record Circle(int radius) implements Shape {}

  record Greeting(Locale locale) {}

  record Account(String name, @JsonIgnore String password) {}

  @Bean
  CodecRegistry sloppyJson() {
    return Codecs.builder().coerce().build();
  }

  @Bean
  CodecRegistry cbor() {
    return Codecs.builder().format(Cbor.format()).build();
  }

  abstract static class Echo<T> {
    @PostMapping("/inherited")
    Page<T> inherited(@RequestBody List<? extends T> items) {
      return new Page<>(List.copyOf(items));
    }
  }

  @RestController
  static class Items extends Echo<Item> {
    @PostMapping("/item")
    Item item(@RequestBody Item item) {
      return item;
    }

    @PostMapping("/entity")
    ResponseEntity<Page<Item>> entity(HttpEntity<Page<Item>> page) {
      return ResponseEntity.ok(page.getBody());
    }

    @PostMapping("/optional")
    Optional<Item> optional(@RequestBody Optional<Item> item) {
      return item;
    }

    @PostMapping("/later")
    CompletableFuture<List<Item>> later(@RequestBody List<Item> items) {
      return CompletableFuture.completedFuture(items);
    }

    @GetMapping("/shape")
    ResponseEntity<?> shape() {
      return ResponseEntity.ok(new Circle(1));
    }

    @GetMapping("/wrapped")
    Item wrapped() {
      return ITEM;
    }

    @GetMapping("/unwritable")
    Item unwritable() {
      return new Item(null, 1);
    }

    @PostMapping("/greeting")
    Greeting greeting(@RequestBody Greeting greeting) {
      return greeting;
    }

    @GetMapping("/accounts")
    List<Account> accounts() {
      return List.of(new Account("ada", "secret"));
    }

    @PostMapping(path = "/string", produces = "application/json")
    String string(@RequestBody String text) {
      return text;
    }

    @PostMapping(path = "/bytes", produces = "application/json")
    byte[] bytes(@RequestBody byte[] bytes) {
      return bytes;
    }

    @PostMapping(path = "/resource", produces = "application/json")
    Resource resource(@RequestBody String text) {
      return new ByteArrayResource(text.getBytes(StandardCharsets.UTF_8));
    }

    @GetMapping("/detail")
    ProblemDetail detail() {
      ProblemDetail detail = ProblemDetail.forStatus(409);
      detail.setProperty("left", 0);
      return detail;
    }
  }

  /** Replaces a body, after Spring has chosen its converter, by one of an unknown type. */
  @ControllerAdvice
  static class Wrapper implements ResponseBodyAdvice<Object> {
    @Override
    public boolean supports(MethodParameter method, Class<? extends HttpMessageConverter<?>> by) {
      return method.getExecutable().getName().equals("wrapped");
    }

    @Override
    public Object beforeBodyWrite(
        Object body,
        MethodParameter method,
        MediaType type,
        Class<? extends HttpMessageConverter<?>> by,
        ServerHttpRequest request,
        ServerHttpResponse response) {
      return new Page<>(List.of(((Item) body).sku()));
    }
  }
}
