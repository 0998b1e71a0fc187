package dev.bytecodec.spring.boot;

import dev.bytecodec.spring.CodecHttpMessageConverter;
import dev.bytecodec.spring.body.Hints;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.SmartHttpMessageConverter;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.servlet.mvc.method.annotation.JsonViewResponseBodyAdvice;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdvice;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/**
 * Gives our converter the hints that Jackson's would get. Spring chooses a converter first, and its
 * advice for {@code @JsonView}, like most that is written for views and filters, then passes over
 * any converter but Jackson's.
 */
@ControllerAdvice
final class HintAdvice extends RequestBodyAdviceAdapter implements ResponseBodyAdvice<Object> {
  private static final Class<CodecHttpMessageConverter> OURS = CodecHttpMessageConverter.class;
  private static final Class<JacksonJsonHttpMessageConverter> JACKSONS =
      JacksonJsonHttpMessageConverter.class;
  private static final boolean HAS_VIEWS =
      ClassUtils.isPresent(Hints.VIEW, HintAdvice.class.getClassLoader());

  private final Supplier<List<ControllerAdviceBean>> beans;

  HintAdvice(ApplicationContext context) {
    beans = SingletonSupplier.of(() -> ControllerAdviceBean.findAnnotatedBeans(context));
  }

  @Override
  public boolean supports(
      MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
    return converter == OURS;
  }

  @Override
  public boolean supports(
      MethodParameter returned, Class<? extends HttpMessageConverter<?>> converter) {
    return converter == OURS;
  }

  @Override
  public Map<String, Object> determineReadHints(
      MethodParameter parameter,
      Type type,
      Class<? extends SmartHttpMessageConverter<?>> converter) {
    Map<String, Object> hints = Hints.of(parameter);
    for (Object bean : adviceFor(parameter, RequestBodyAdvice.class)) {
      RequestBodyAdvice advice = (RequestBodyAdvice) bean;
      if (advice.supports(parameter, type, JACKSONS) && !advice.supports(parameter, type, OURS)) {
        addAll(advice.determineReadHints(parameter, type, JACKSONS), hints);
      }
    }
    return hints;
  }

  @Override
  @SuppressWarnings("unchecked") // An advice says by its supports method which bodies it takes.
  public Map<String, Object> determineWriteHints(
      @Nullable Object body,
      MethodParameter returned,
      MediaType mediaType,
      Class<? extends HttpMessageConverter<?>> converter) {
    List<Object> all = adviceFor(returned, ResponseBodyAdvice.class);
    if (HAS_VIEWS) {
      all.add(new JsonViewResponseBodyAdvice());
    }
    Map<String, Object> hints = new HashMap<>();
    for (Object bean : all) {
      ResponseBodyAdvice<Object> advice = (ResponseBodyAdvice<Object>) bean;
      if (advice.supports(returned, JACKSONS) && !advice.supports(returned, OURS)) {
        addAll(advice.determineWriteHints(body, returned, mediaType, JACKSONS), hints);
      }
    }
    return hints;
  }

  @Override
  public @Nullable Object beforeBodyWrite(
      @Nullable Object body,
      MethodParameter returned,
      MediaType mediaType,
      Class<? extends HttpMessageConverter<?>> converter,
      ServerHttpRequest request,
      ServerHttpResponse response) {
    return body;
  }

  private List<Object> adviceFor(MethodParameter parameter, Class<?> kind) {
    List<Object> found = new ArrayList<>();
    for (ControllerAdviceBean bean : beans.get()) {
      Class<?> type = bean.getBeanType();
      if (type != null
          && kind.isAssignableFrom(type)
          && bean.isApplicableToBeanType(parameter.getContainingClass())) {
        found.add(bean.resolveBean());
      }
    }
    return found;
  }

  private static void addAll(@Nullable Map<String, Object> more, Map<String, Object> hints) {
    if (more != null) {
      hints.putAll(more);
    }
  }
}
