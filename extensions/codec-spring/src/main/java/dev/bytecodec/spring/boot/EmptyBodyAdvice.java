package dev.bytecodec.spring.boot;

import dev.bytecodec.Codecs;
import dev.bytecodec.spring.BadBodyException;
import dev.bytecodec.spring.CodecHttpMessageConverter;
import dev.bytecodec.value.Value;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;

/**
 * Refuses a required body that is empty. Spring calls no converter for one, and would refuse it in
 * a form of its own.
 */
@ControllerAdvice
@Order // Last, since the application's advice may supply a body.
final class EmptyBodyAdvice extends RequestBodyAdviceAdapter {
  @Override
  public boolean supports(
      MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
    return converter == CodecHttpMessageConverter.class;
  }

  @Override
  public @Nullable Object handleEmptyBody(
      @Nullable Object body,
      HttpInputMessage message,
      MethodParameter parameter,
      Type type,
      Class<? extends HttpMessageConverter<?>> converter) {
    RequestBody annotation = parameter.getParameterAnnotation(RequestBody.class);
    if (body == null && annotation != null && annotation.required() && !parameter.isOptional()) {
      throw new BadBodyException(Codecs.get(Value.class).tryDecode(new byte[0]), message);
    }
    return body;
  }
}
