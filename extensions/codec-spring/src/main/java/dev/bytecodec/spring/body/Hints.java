package dev.bytecodec.spring.body;

import java.lang.annotation.Annotation;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.method.HandlerMethod;

/** What a handler says about a body besides its type. None of this needs Jackson's classes. */
public final class Hints {
  /** The key of a view, under which Spring's converter for Jackson looks for it. */
  public static final String VIEW = "com.fasterxml.jackson.annotation.JsonView";

  private static final String FILTERS = "tools.jackson.databind.ser.FilterProvider";
  private static final String OPTIONAL = Hints.class.getName() + ".optional";

  /** The attribute in which Spring MVC keeps the handler of a request. */
  private static final String HANDLER =
      "org.springframework.web.servlet.HandlerMapping.bestMatchingHandler";

  private Hints() {}

  /** Returns the hints of a handler's parameter. */
  public static Map<String, Object> of(MethodParameter parameter) {
    Map<String, Object> hints = new HashMap<>();
    boolean optional =
        parameter.isOptional() || HttpEntity.class.isAssignableFrom(parameter.getParameterType());
    for (Annotation annotation : parameter.getParameterAnnotations()) {
      optional |= annotation instanceof RequestBody body && !body.required();
      optional |= annotation instanceof RequestPart part && !part.required();
      if (annotation.annotationType().getName().equals(VIEW)) {
        hints.put(VIEW, onlyView(MergedAnnotation.from(annotation), parameter));
      }
    }
    hints.put(OPTIONAL, optional);
    return hints;
  }

  /** Returns the hints of the parameter that a type came from, if Spring has kept that. */
  public static Map<String, Object> ofSource(ResolvableType type) {
    return type.getSource() instanceof MethodParameter parameter ? of(parameter) : Map.of();
  }

  private static Class<?> onlyView(MergedAnnotation<?> annotation, MethodParameter parameter) {
    Class<?>[] views = annotation.getClassArray("value");
    if (views.length != 1) {
      throw new IllegalArgumentException("@JsonView must name one class on " + parameter);
    }
    return views[0];
  }

  /**
   * Returns the hints for a message that Spring gave none, which has some only if it is a reply.
   */
  public static Map<String, Object> ofReply(ResolvableType type, HttpOutputMessage message) {
    Class<?> view = message instanceof ServerHttpResponse ? viewOfReply(type) : null;
    return view == null ? Map.of() : Map.of(VIEW, view);
  }

  /**
   * Returns the view of the handler that this thread serves, if that returns this type. Spring
   * itself tells only Jackson's converters of a view.
   */
  public static @Nullable Class<?> viewOfReply(ResolvableType type) {
    RequestAttributes request = RequestContextHolder.getRequestAttributes();
    if (request == null || !(handlerOf(request) instanceof HandlerMethod handler)) {
      return null;
    }
    ResolvableType returned = ResolvableType.forMethodParameter(handler.getReturnType());
    // The body may be inside an entity, an optional or a future, or all three.
    for (int depth = 0; depth < 4 && !returned.equals(ResolvableType.NONE); depth++) {
      if (returned.toClass().isAssignableFrom(type.toClass())) {
        MergedAnnotation<?> view =
            MergedAnnotations.from(
                    handler.getMethod(), MergedAnnotations.SearchStrategy.TYPE_HIERARCHY)
                .get(VIEW);
        return view.isPresent() ? onlyView(view, handler.getReturnType()) : null;
      }
      returned = returned.getGeneric();
    }
    return null;
  }

  private static @Nullable Object handlerOf(RequestAttributes request) {
    try {
      return request.getAttribute(HANDLER, RequestAttributes.SCOPE_REQUEST);
    } catch (IllegalStateException requestIsOver) {
      return null;
    }
  }

  public static @Nullable Class<?> viewIn(Map<String, Object> hints) {
    return (Class<?>) hints.get(VIEW);
  }

  public static boolean hasFilters(Map<String, Object> hints) {
    return hints.get(FILTERS) != null;
  }

  /** Returns whether the handler can do without a body. */
  public static boolean isOptional(Map<String, Object> hints) {
    return Boolean.TRUE.equals(hints.get(OPTIONAL));
  }
}
