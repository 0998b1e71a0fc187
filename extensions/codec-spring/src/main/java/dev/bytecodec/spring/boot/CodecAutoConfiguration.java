package dev.bytecodec.spring.boot;

import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.DefinitionException;
import dev.bytecodec.json.Json;
import dev.bytecodec.spring.CodecHttpMessageConverter;
import dev.bytecodec.spring.jackson.JacksonConverters;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.http.converter.autoconfigure.ServerHttpMessageConvertersCustomizer;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.Environment;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.util.unit.DataSize;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/**
 * Puts a JSON converter ahead of the other ones of the server. It is no bean, since Boot would give
 * that to every HTTP client too, which reads documents that are not the application's own.
 */
@AutoConfiguration
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass({DispatcherServlet.class, ServerHttpMessageConvertersCustomizer.class})
@ConditionalOnBooleanProperty(name = "bytecodec.enabled", matchIfMissing = true)
public final class CodecAutoConfiguration {
  private static final String MAX_BODY_SIZE = "bytecodec.max-body-size";

  CodecAutoConfiguration() {}

  @Bean
  ServerHttpMessageConvertersCustomizer byteCodecConverterCustomizer(
      ObjectProvider<CodecRegistry> registries, Environment environment) {
    CodecHttpMessageConverter json = CodecHttpMessageConverter.json(choose(registries));
    CodecHttpMessageConverter sized =
        Binder.get(environment)
            .bind(MAX_BODY_SIZE, DataSize.class)
            .map(size -> json.withMaxBodyBytes(bodyBytes(size)))
            .orElse(json);
    return builder -> builder.configureMessageConvertersList(list -> insert(sized, list));
  }

  @Bean
  @ConditionalOnBooleanProperty(name = "bytecodec.problem-details", matchIfMissing = true)
  BadBodyAdvice byteCodecBadBodyAdvice() {
    return new BadBodyAdvice();
  }

  @Bean
  EmptyBodyAdvice byteCodecEmptyBodyAdvice() {
    return new EmptyBodyAdvice();
  }

  @Bean
  HintAdvice byteCodecHintAdvice(ApplicationContext context) {
    return new HintAdvice(context);
  }

  /** Under {@code @EnableWebMvc} no customizer is asked, and Jackson keeps all bodies. */
  @Bean
  WebMvcConfigurer byteCodecAnnotationsConfigurer(ObjectProvider<CodecRegistry> registries) {
    return new WebMvcConfigurer() {
      @Override
      @SuppressWarnings("removal") // No other method sees a list that the application made itself.
      public void extendMessageConverters(List<HttpMessageConverter<?>> converters) {
        for (int i = 0; i < converters.size(); i++) {
          if (converters.get(i) instanceof JacksonJsonHttpMessageConverter) {
            converters.set(
                i, JacksonConverters.withAnnotations(converters.get(i), choose(registries)));
          }
        }
      }
    };
  }

  @Bean
  ConverterCheck byteCodecConverterCheck(ObjectProvider<RequestMappingHandlerAdapter> adapters) {
    return new ConverterCheck(adapters);
  }

  /** A registry of another format is there for another purpose. Of several, one is primary. */
  private static CodecRegistry choose(ObjectProvider<CodecRegistry> registries) {
    List<CodecRegistry> json = registries.stream().filter(CodecAutoConfiguration::isJson).toList();
    return switch (json.size()) {
      case 0 -> Codecs.builder().build();
      case 1 -> json.get(0);
      default -> registries.getObject();
    };
  }

  private static boolean isJson(CodecRegistry registry) {
    try {
      return registry.get(String.class).format() instanceof Json;
    } catch (DefinitionException e) {
      return false; // A format whose documents cannot be strings.
    }
  }

  /** A converter of ours that the application has put first for JSON takes the place of Boot's. */
  private static void insert(CodecHttpMessageConverter json, List<HttpMessageConverter<?>> list) {
    list.stream()
        .filter(any -> MediaType.APPLICATION_JSON.isPresentIn(any.getSupportedMediaTypes()))
        .findFirst()
        .filter(CodecHttpMessageConverter.class::isInstance)
        .map(CodecHttpMessageConverter.class::cast)
        .orElse(json)
        .addTo(list);
  }

  private static int bodyBytes(DataSize size) {
    if (size.toBytes() < 1 || size.toBytes() > Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          MAX_BODY_SIZE + " must be positive and below 2GB, but is " + size);
    }
    return (int) size.toBytes();
  }
}
