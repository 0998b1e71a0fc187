package dev.bytecodec.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.RestClient;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;

/** A server that does not use Boot's converters. */
@Timeout(120)
class OwnMvcConfigurationTest {
  @Configuration(proxyBeanMethods = false)
  @EnableAutoConfiguration
  @EnableWebMvc
  @Import(Handlers.class)
  static class Application {}

  @RestController
  static class Handlers {
    @GetMapping("/login")
    Replies.Login login() {
      return Replies.LOGIN;
    }

    @GetMapping("/plain")
    Replies.Account plain() {
      return new Replies.Account("ada", null);
    }

    @GetMapping("/failure")
    String failure() {
      throw new IllegalStateException();
    }

    @ExceptionHandler
    Map<String, Object> answer(IllegalStateException e) {
      return Map.of("v", Replies.LOGIN);
    }
  }

  private static String get(ConfigurableApplicationContext server, String path) {
    String port = server.getEnvironment().getProperty("local.server.port");
    return RestClient.create()
        .get()
        .uri(URI.create("http://127.0.0.1:" + port + path))
        .retrieve()
        .body(String.class)
        .replace('"', '\'');
  }

  @Test
  void jacksonKeepsEveryBodyAndTheAnnotationsHold() {
    try (ConfigurableApplicationContext server =
        SpringApplication.run(
            Application.class,
            "--server.address=127.0.0.1",
            "--server.port=0",
            "--server.shutdown=immediate",
            "--spring.main.banner-mode=off",
            "--logging.level.root=warn")) {
      assertThat(get(server, "/login")).isEqualTo("{'user':'ada'}");
      assertThat(get(server, "/failure")).isEqualTo("{'v':{'user':'ada'}}");
      assertThat(get(server, "/plain")).isEqualTo("{'name':'ada','token':null}");
    }
  }
}
