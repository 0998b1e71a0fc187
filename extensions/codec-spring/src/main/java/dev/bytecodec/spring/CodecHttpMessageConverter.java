package dev.bytecodec.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecException;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.json.Json;
import dev.bytecodec.spi.Format;
import dev.bytecodec.spring.body.Hints;
import dev.bytecodec.spring.jackson.JacksonConverters;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.StreamingHttpOutputMessage;
import org.springframework.http.client.ClientHttpResponse;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.http.converter.HttpMessageNotWritableException;
import org.springframework.http.converter.SmartHttpMessageConverter;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;

/**
 * Reads and writes bodies with the codecs of a registry. It is immutable and thread-safe.
 *
 * <p>It declines, so that the next converter is asked: strings and bytes; types that cannot be
 * bound; types of Spring or Jackson, and those that extend or hold them; types with Jackson's
 * annotations, unless the registry reads those; and, in writing, types that hold an {@code Object}.
 * It decides once for each type, and logs the reason under this class's name. A body with a
 * {@code @JsonView} goes to Jackson too. With {@link #addTo}, this library's annotations hold in
 * what Jackson then reads and writes.
 *
 * <p>A request that it refuses is a {@link BadBodyException}. Text is read in its declared charset
 * and always written as UTF-8. A body is encoded whole before any of it is sent.
 */
public final class CodecHttpMessageConverter implements SmartHttpMessageConverter<Object> {
  private static final List<MediaType> JSON =
      List.of(MediaType.APPLICATION_JSON, new MediaType("application", "*+json"));

  private final BodyCodecs codecs;
  private final List<MediaType> mediaTypes;
  private final int maxBodyBytes;
  private final Fallbacks fallbacks;

  private CodecHttpMessageConverter(
      BodyCodecs codecs, List<MediaType> mediaTypes, int maxBodyBytes, Fallbacks fallbacks) {
    this.codecs = codecs;
    this.mediaTypes = mediaTypes;
    this.maxBodyBytes = maxBodyBytes;
    this.fallbacks = fallbacks;
  }

  /**
   * Returns a converter for {@code application/json} and {@code application/*+json}.
   *
   * @throws IllegalArgumentException if the registry has another format
   */
  public static CodecHttpMessageConverter json(CodecRegistry registry) {
    Format format = registry.get(String.class).format();
    if (!(format instanceof Json)) {
      throw new IllegalArgumentException("the registry's format is " + format + ", not JSON");
    }
    return of(registry, JSON);
  }

  /**
   * Returns a converter of any format. The first media type is the one written by default.
   *
   * @throws IllegalArgumentException if there is none, or the first has a wildcard
   */
  public static CodecHttpMessageConverter of(CodecRegistry registry, List<MediaType> mediaTypes) {
    if (mediaTypes.isEmpty() || !mediaTypes.get(0).isConcrete()) {
      throw new IllegalArgumentException("a concrete media type must come first in " + mediaTypes);
    }
    return new CodecHttpMessageConverter(
        new BodyCodecs(Objects.requireNonNull(registry, "registry")),
        List.copyOf(mediaTypes),
        0,
        new Fallbacks(List.of()));
  }

  /**
   * Returns a converter that reads bodies up to a size, in place of the registry's {@code
   * maxStreamBytes}.
   *
   * @throws IllegalArgumentException if it is not positive
   */
  public CodecHttpMessageConverter withMaxBodyBytes(int bytes) {
    if (bytes < 1) {
      throw new IllegalArgumentException("the size of a body must be positive, but is " + bytes);
    }
    return new CodecHttpMessageConverter(codecs, mediaTypes, bytes, fallbacks);
  }

  /**
   * Returns a converter that hands a value which it declines to the first of these that writes it.
   * That is needed where a {@code ResponseBodyAdvice} replaces the body, as Spring has chosen the
   * converter by then. Jackson's JSON converters among them are used as by {@link #addTo}.
   */
  public CodecHttpMessageConverter withFallbacks(List<HttpMessageConverter<?>> converters) {
    return new CodecHttpMessageConverter(
        codecs, mediaTypes, maxBodyBytes, new Fallbacks(withAnnotations(converters)));
  }

  /**
   * Puts this converter into a list, with the others as its fallbacks. It goes before the first
   * converter of its first media type, unless it is in the list already.
   *
   * <p>Each JSON converter of Jackson 3 in the list is replaced by a copy, in which this library's
   * annotations hold as this converter's registry sees them. Its mapper is copied too, so other
   * users of that are not affected. An instance of a subclass cannot be copied, and is itself given
   * the copy of its mapper.
   *
   * <pre>{@code
   * builder.configureMessageConvertersList(CodecHttpMessageConverter.json(registry)::addTo);
   * }</pre>
   */
  public void addTo(List<HttpMessageConverter<?>> converters) {
    int at = converters.indexOf(this);
    if (at >= 0) {
      converters.remove(at);
    } else {
      at = 0;
      while (at < converters.size() && !hasSameFormat(converters.get(at))) {
        at++;
      }
    }
    converters.replaceAll(this::withAnnotations);
    converters.add(
        at,
        converters.stream().noneMatch(this::hasSameFormat)
            ? this
            : new CodecHttpMessageConverter(
                codecs, mediaTypes, maxBodyBytes, fallbacks.followedBy(converters)));
  }

  private boolean hasSameFormat(HttpMessageConverter<?> other) {
    return mediaTypes.get(0).isPresentIn(other.getSupportedMediaTypes());
  }

  private List<HttpMessageConverter<?>> withAnnotations(List<HttpMessageConverter<?>> converters) {
    return converters.stream().<HttpMessageConverter<?>>map(this::withAnnotations).toList();
  }

  private HttpMessageConverter<?> withAnnotations(HttpMessageConverter<?> converter) {
    return converter instanceof JacksonJsonHttpMessageConverter
            && codecs.registry().format() instanceof Json
        ? JacksonConverters.withAnnotations(converter, codecs.registry())
        : converter;
  }

  @Override
  public List<MediaType> getSupportedMediaTypes() {
    return mediaTypes;
  }

  /**
   * Returns them for any class. Spring asks with the class of a value, such as that of {@code
   * List.of()}, once it has found that the declared type can be written.
   */
  @Override
  public List<MediaType> getSupportedMediaTypes(Class<?> type) {
    return mediaTypes;
  }

  @Override
  public boolean canRead(ResolvableType type, @Nullable MediaType mediaType) {
    return (mediaType == null || mediaTypes.stream().anyMatch(own -> own.includes(mediaType)))
        && codecs.forReading(type) != null
        && (!fallbacks.isEmpty() || Hints.viewIn(Hints.ofSource(type)) == null);
  }

  @Override
  public boolean canWrite(ResolvableType type, Class<?> valueClass, @Nullable MediaType mediaType) {
    return (mediaType == null || mediaTypes.stream().anyMatch(mediaType::isCompatibleWith))
        && codecs.forWriting(type, valueClass).codec() != null
        && (!fallbacks.isEmpty() || Hints.viewOfReply(type) == null);
  }

  /** Returns null for the document {@code null} if the handler's body is optional. */
  @Override
  @SuppressWarnings("NullAway") // Jackson's converter returns null too, and Spring expects it.
  public Object read(
      ResolvableType type, HttpInputMessage message, @Nullable Map<String, Object> hints)
      throws IOException {
    Codec<Object> codec = codecs.forReading(type);
    if (codec == null) {
      throw new IllegalArgumentException("canRead is false for " + type);
    }
    Map<String, Object> given = hints != null ? hints : Hints.ofSource(type);
    int maxBytes = maxBodyBytes > 0 ? maxBodyBytes : codec.limits().maxStreamBytes();
    try {
      if (Hints.viewIn(given) != null) {
        return fallbacks.read(type, Bodies.within(maxBytes, message), given);
      }
      return Bodies.decode(
          codec,
          message,
          maxBytes,
          document -> Hints.isOptional(given) && Bodies.isNull(document, codecs.registry()));
    } catch (BadBodyException e) {
      // An exception handler also matches causes, so this one must not be among them.
      throw message instanceof ClientHttpResponse
          ? new HttpMessageNotReadableException(
              String.valueOf(e.getMessage()), e.getCause(), message)
          : e;
    }
  }

  @Override
  public void write(
      Object value,
      ResolvableType type,
      @Nullable MediaType contentType,
      HttpOutputMessage message,
      @Nullable Map<String, Object> hints)
      throws IOException {
    BodyCodecs.Verdict verdict = codecs.forWriting(type, value.getClass());
    Codec<Object> codec = verdict.codec();
    Map<String, Object> given = hints != null ? hints : Hints.ofReply(type, message);
    if (codec == null || fallbacks.hidesFields(verdict.classes(), given)) {
      fallbacks.write(value, type, contentType, message, given);
      return;
    }
    byte[] body;
    try {
      body = codec.encode(value);
    } catch (CodecException e) {
      throw new HttpMessageNotWritableException("Cannot write the body: " + e.getMessage(), e);
    }
    if (codec.format() instanceof Json
        && MediaType.TEXT_EVENT_STREAM.equalsTypeAndSubtype(
            message.getHeaders().getContentType())) {
      // A client drops each line of an event that does not start with the name of a field.
      body = new String(body, UTF_8).replace("\n", "\ndata:").getBytes(UTF_8);
    }
    describe(message.getHeaders(), contentType, body.length);
    if (message instanceof StreamingHttpOutputMessage streaming) {
      streaming.setBody(body);
    } else {
      message.getBody().write(body);
      message.getBody().flush();
    }
  }

  private void describe(HttpHeaders headers, @Nullable MediaType asked, int length) {
    MediaType type = headers.getContentType() != null ? headers.getContentType() : asked;
    if (type == null || !type.isConcrete()) {
      type = mediaTypes.get(0);
    }
    headers.setContentType(type.getCharset() == null ? type : new MediaType(type, UTF_8));
    if (!headers.containsHeader(HttpHeaders.TRANSFER_ENCODING)) {
      headers.setContentLength(length);
    }
  }
}
