package dev.bytecodec.spring;

import dev.bytecodec.spring.body.BodyTypes;
import dev.bytecodec.spring.body.Hints;
import dev.bytecodec.spring.jackson.JacksonConverters;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractJacksonHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConversionException;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.HttpMessageNotWritableException;
import org.springframework.http.converter.json.AbstractJackson2HttpMessageConverter;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.http.converter.json.MappingJacksonInputMessage;
import org.springframework.http.converter.json.MappingJacksonValue;

/** The converters that take a body after Spring has chosen ours for it. */
@SuppressWarnings("removal") // Applications still use Spring's classes for Jackson 2.
final class Fallbacks {
  private final List<HttpMessageConverter<?>> converters;

  Fallbacks(List<HttpMessageConverter<?>> converters) {
    // One of ours would decline the same body, or hand it back.
    this.converters =
        converters.stream().filter(any -> !(any instanceof CodecHttpMessageConverter)).toList();
  }

  Fallbacks followedBy(List<HttpMessageConverter<?>> others) {
    return new Fallbacks(Stream.concat(converters.stream(), others.stream()).toList());
  }

  boolean isEmpty() {
    return converters.isEmpty();
  }

  /** Returns whether hints may leave out fields of these classes, which only Jackson can do. */
  boolean hidesFields(Set<Class<?>> classes, Map<String, Object> hints) {
    return Hints.viewIn(hints) != null
        || (Hints.hasFilters(hints)
            && converters.stream()
                .anyMatch(
                    converter ->
                        converter instanceof JacksonJsonHttpMessageConverter
                            && JacksonConverters.filtersAny(converter, classes)));
  }

  /** Reads a body under the view in its hints. */
  Object read(ResolvableType type, HttpInputMessage message, Map<String, Object> hints)
      throws IOException {
    MediaType mediaType = message.getHeaders().getContentType();
    for (HttpMessageConverter<?> converter : converters) {
      if (converter instanceof AbstractJacksonHttpMessageConverter<?> jackson
          && jackson.canRead(type, mediaType)) {
        return jackson.read(type, message, hints);
      }
      if (converter instanceof AbstractJackson2HttpMessageConverter jackson
          && jackson.canRead(type.getType(), null, mediaType)) {
        MappingJacksonInputMessage viewed =
            new MappingJacksonInputMessage(message.getBody(), message.getHeaders());
        viewed.setDeserializationView(Hints.viewIn(hints));
        return jackson.read(BodyTypes.resolve(type), null, viewed);
      }
    }
    throw new HttpMessageConversionException("No converter reads " + type + " with a @JsonView");
  }

  @SuppressWarnings("unchecked") // The converter says that it writes the value's class.
  void write(
      Object body,
      ResolvableType type,
      @Nullable MediaType mediaType,
      HttpOutputMessage message,
      Map<String, Object> hints)
      throws IOException {
    // An advice wraps the body for any converter but that of Jackson 3, which refuses the wrapper.
    MappingJacksonValue wrapper =
        body instanceof MappingJacksonValue given ? given : new MappingJacksonValue(body);
    Object value = wrapper.getValue();
    Map<String, Object> all = new HashMap<>(hints);
    if (wrapper.getSerializationView() != null) {
      all.put(Hints.VIEW, wrapper.getSerializationView());
    }
    Class<?> view = Hints.viewIn(all);
    for (HttpMessageConverter<?> converter : converters) {
      if (!converter.canWrite(value.getClass(), mediaType)) {
        continue;
      }
      if (converter instanceof AbstractJacksonHttpMessageConverter<?> jackson) {
        boolean isDeclared = type.toClass().isInstance(value) && !all.isEmpty();
        jackson.write(value, isDeclared ? type : ResolvableType.NONE, mediaType, message, all);
        return;
      }
      if (converter instanceof AbstractJackson2HttpMessageConverter jackson) {
        wrapper.setSerializationView(view);
        jackson.write(wrapper, mediaType, message);
        return;
      }
      if (view == null) {
        ((HttpMessageConverter<Object>) converter).write(value, mediaType, message);
        return;
      }
    }
    throw new HttpMessageNotWritableException(
        "No converter writes "
            + value.getClass().getName()
            + (view == null ? "" : " with a @JsonView"));
  }
}
