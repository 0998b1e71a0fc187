package dev.bytecodec.spring.boot;

import dev.bytecodec.spring.CodecHttpMessageConverter;
import dev.bytecodec.spring.jackson.JacksonConverters;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Warns at start-up if the server may give JSON to a converter that ignores our annotations. */
final class ConverterCheck implements SmartInitializingSingleton {
  private static final Logger LOG = System.getLogger(CodecHttpMessageConverter.class.getName());

  private final ObjectProvider<RequestMappingHandlerAdapter> adapters;

  ConverterCheck(ObjectProvider<RequestMappingHandlerAdapter> adapters) {
    this.adapters = adapters;
  }

  @Override
  public void afterSingletonsInstantiated() {
    adapters.stream()
        .map(adapter -> fault(adapter.getMessageConverters()))
        .filter(Objects::nonNull)
        .distinct()
        .forEach(fault -> LOG.log(Level.WARNING, fault));
  }

  private static @Nullable String fault(List<HttpMessageConverter<?>> converters) {
    if (converters.stream()
        .noneMatch(any -> any instanceof CodecHttpMessageConverter || hasAnnotations(any))) {
      return "ByteCodec's annotations, @Skip among them, have no effect: the server does not use"
          + " Boot's converters, as with a subclass of WebMvcConfigurationSupport. Give its list of converters to"
          + " CodecHttpMessageConverter.addTo, or set bytecodec.enabled=false";
    }
    return converters.stream()
        .filter(any -> !(any instanceof CodecHttpMessageConverter))
        .filter(any -> MediaType.APPLICATION_JSON.isPresentIn(any.getSupportedMediaTypes()))
        .findFirst()
        .filter(next -> !hasAnnotations(next))
        .map(
            next ->
                "ByteCodec's annotations, @Skip among them, have no effect in the bodies that go to "
                    + next.getClass().getName()
                    + ". They hold in a JSON converter of Jackson 3 that is Boot's own or a bean")
        .orElse(null);
  }

  private static boolean hasAnnotations(HttpMessageConverter<?> converter) {
    return converter instanceof JacksonJsonHttpMessageConverter
        && JacksonConverters.hasAnnotations(converter);
  }
}
