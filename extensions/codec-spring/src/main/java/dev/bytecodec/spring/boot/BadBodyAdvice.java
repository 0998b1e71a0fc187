package dev.bytecodec.spring.boot;

import dev.bytecodec.Codecs;
import dev.bytecodec.Problem;
import dev.bytecodec.spring.BadBodyException;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;

/** Answers a refused body with the problem details of RFC 9457. */
@ControllerAdvice
@Order(-1) // Boot's own handler, at 0, would take the exception and list nothing.
final class BadBodyAdvice {
  private record Reply(
      String title, int status, String detail, List<Problem> problems, boolean truncated) {}

  /** Writes the reply itself, so that it needs no converter and no advice can wrap it. */
  @ExceptionHandler
  void answer(BadBodyException refusal, HttpServletResponse response) throws IOException {
    int status = refusal.getStatusCode().value();
    Reply reply =
        new Reply(
            HttpStatus.valueOf(status).getReasonPhrase(),
            status,
            String.valueOf(refusal.getMessage()),
            refusal.problems(),
            refusal.isTruncated());
    byte[] body = Codecs.get(Reply.class).encode(reply);
    response.setStatus(status);
    response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
    response.setContentLength(body.length);
    response.getOutputStream().write(body);
  }
}
