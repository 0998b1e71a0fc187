package dev.bytecodec.spring;

import dev.bytecodec.DecodeException;
import dev.bytecodec.Problem;
import dev.bytecodec.Result;
import java.util.List;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.ErrorResponse;

/**
 * The body of a request was refused. It is never thrown for the response to a client, so that a
 * server cannot blame its own caller for another server's reply.
 */
public final class BadBodyException extends HttpMessageNotReadableException
    implements ErrorResponse {
  private static final long serialVersionUID = 1L;

  private final ProblemDetail detail;
  private final List<Problem> problems;
  private final boolean truncated;

  /**
   * Makes an exception for a body that did not decode.
   *
   * @throws IllegalArgumentException if the result is good
   */
  public BadBodyException(Result<?> failed, HttpInputMessage message) {
    super(summary(failed), new DecodeException(failed.problems()), message);
    this.detail = ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, summary(failed));
    this.problems = failed.problems();
    this.truncated = failed.isTruncated();
  }

  BadBodyException(HttpStatus status, String reason, HttpInputMessage message) {
    super(reason, message);
    this.detail = ProblemDetail.forStatusAndDetail(status, reason);
    this.problems = List.of();
    this.truncated = false;
  }

  /** Returns 413 for a body that is too large, and otherwise 400. */
  @Override
  public HttpStatusCode getStatusCode() {
    return HttpStatusCode.valueOf(detail.getStatus());
  }

  /** Returns the status and a summary, without the problems. */
  @Override
  public ProblemDetail getBody() {
    return detail;
  }

  /**
   * Returns the problems. There are none for a body that was not decoded, because it is too large
   * or not in its declared charset.
   */
  public List<Problem> problems() {
    return problems;
  }

  /** Returns whether the body has more problems than are listed. */
  public boolean isTruncated() {
    return truncated;
  }

  private static String summary(Result<?> failed) {
    int count = failed.problems().size();
    return "The body has "
        + (failed.isTruncated() ? "more than " : "")
        + count
        + (count == 1 ? " problem" : " problems");
  }
}
