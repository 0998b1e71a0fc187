package dev.bytecodec.spring.boot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.spring.CodecHttpMessageConverter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.NoUniqueBeanDefinitionException;
import org.springframework.boot.http.converter.autoconfigure.ServerHttpMessageConvertersCustomizer;
import org.springframework.context.annotation.AnnotatedBeanDefinitionReader;
import org.springframework.core.env.MapPropertySource;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.web.context.support.GenericWebApplicationContext;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

class AutoConfigurationTest {
  private final GenericWebApplicationContext context = new GenericWebApplicationContext();

  private void start(Map<String, Object> properties) {
    context.getEnvironment().getPropertySources().addFirst(new MapPropertySource("t", properties));
    new AnnotatedBeanDefinitionReader(context).register(CodecAutoConfiguration.class);
    context.refresh();
  }

  @AfterEach
  void stop() {
    context.close();
  }

  private static List<String> warningsOf(Runnable start) {
    List<String> lines = new ArrayList<>();
    Logger log = Logger.getLogger(CodecHttpMessageConverter.class.getName());
    log.setLevel(Level.INFO);
    log.setFilter(line -> !lines.add(line.getMessage()));
    try {
      start.run();
    } finally {
      log.setFilter(null);
      log.setLevel(null);
    }
    return lines;
  }

  @Test
  void warnsIfTheServerHasOtherConverters() {
    context.registerBean(RequestMappingHandlerAdapter.class, RequestMappingHandlerAdapter::new);
    assertThat(warningsOf(() -> start(Map.of())))
        .singleElement()
        .asString()
        .contains("WebMvcConfigurationSupport");
  }

  @Test
  void warnsWhereItDoesNotApply() {
    new AnnotatedBeanDefinitionReader(context).register(UnsupportedAutoConfiguration.class);
    assertThat(warningsOf(context::refresh))
        .singleElement()
        .asString()
        .contains("needs Spring Boot 4.0");
  }

  @Test
  void canBeTurnedOff() {
    start(Map.of("bytecodec.enabled", "false"));
    assertThat(context.getBeansOfType(ServerHttpMessageConvertersCustomizer.class)).isEmpty();
  }

  @Test
  void leavesTheReplyToTheApplicationOnRequest() {
    start(Map.of("bytecodec.problem-details", "false"));
    assertThat(context.getBeansOfType(BadBodyAdvice.class)).isEmpty();
    assertThat(context.getBeansOfType(ServerHttpMessageConvertersCustomizer.class)).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-1", "2GB"})
  void namesABodySizeThatIsOutOfRange(String size) {
    assertThatThrownBy(() -> start(Map.of("bytecodec.max-body-size", size)))
        .rootCause()
        .hasMessageStartingWith("bytecodec.max-body-size must be positive and below 2GB");
  }

  @Test
  void doesNotGuessBetweenTwoJsonRegistries() {
    context.registerBean("one", CodecRegistry.class, () -> Codecs.builder().build());
    context.registerBean("two", CodecRegistry.class, () -> Codecs.builder().build());
    assertThatThrownBy(() -> start(Map.of()))
        .hasRootCauseInstanceOf(NoUniqueBeanDefinitionException.class);
  }

  @Test
  void givesWayToTheApplicationsOwnConverter() {
    start(Map.of());
    CodecHttpMessageConverter own = CodecHttpMessageConverter.json(Codecs.builder().build());
    HttpMessageConverters.ServerBuilder builder =
        HttpMessageConverters.forServer().addCustomConverter(own);
    context.getBean(ServerHttpMessageConvertersCustomizer.class).customize(builder);
    List<HttpMessageConverter<?>> all = new ArrayList<>();
    builder.build().forEach(all::add);
    assertThat(all).filteredOn(CodecHttpMessageConverter.class::isInstance).containsExactly(own);
  }
}
