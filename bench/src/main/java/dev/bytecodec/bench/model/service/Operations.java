package dev.bytecodec.bench.model.service;

import com.dslplatform.json.CompiledJson;
import java.util.List;
import java.util.Map;

/** Ten types of message about running a service. */
@SuppressWarnings("ArrayRecordComponent") // They are compared field by field, not with equals.
public final class Operations {
  private Operations() {}

  @CompiledJson
  public enum Level {
    DEBUG,
    INFO,
    WARN,
    ERROR
  }

  @CompiledJson
  public record LogLine(
      long loggedAt,
      Level level,
      String logger,
      String thread,
      String message,
      String traceToken) {}

  @CompiledJson
  public record Metric(String name, Map<String, String> labels, long sampledAt, double value) {}

  @CompiledJson
  public record Histogram(String name, double[] bounds, int[] counts, double sum) {}

  @CompiledJson
  public record Span(
      String traceToken,
      String operation,
      long spanId,
      long parentId,
      long startedAt,
      int micros,
      boolean error) {}

  @CompiledJson
  public record Health(String service, String version, boolean up, int uptimeSeconds) {}

  @CompiledJson
  public record Alert(
      String rule,
      Level severity,
      String summaryText,
      String runbookUrl,
      long firedAt,
      boolean silenced) {}

  @CompiledJson
  public record Deployment(
      String application,
      String revisionToken,
      String environment,
      int replicas,
      int ready,
      Map<String, String> variables) {}

  @CompiledJson
  public record Job(
      String jobUuid,
      String queue,
      int priority,
      int attempts,
      List<String> arguments,
      long runAt) {}

  @CompiledJson
  public record Flag(String key, boolean enabled, int rolloutPercent, List<String> segments) {}

  @CompiledJson
  public record Failure(
      int status, String typeUrl, String title, String detailText, String requestUuid) {}
}
