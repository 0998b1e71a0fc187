package dev.bytecodec.bench.model.service.mutable;

import dev.bytecodec.bench.model.service.Operations.Level;
import io.github.wycst.wast.json.annotations.JsonTypeSetting;
import java.util.List;
import java.util.Map;

/** {@link dev.bytecodec.bench.model.service.Operations} as mutable classes. */
@SuppressWarnings("NullAway.Init") // The binder sets the fields.
public final class Operations {
  private Operations() {}

  @JsonTypeSetting(enableJIT = true)
  public static final class LogLine {
    public long loggedAt;
    public Level level;
    public String logger, thread, message, traceToken;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class Metric {
    public String name;
    public Map<String, String> labels;
    public long sampledAt;
    public double value;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class Histogram {
    public String name;
    public double[] bounds;
    public int[] counts;
    public double sum;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class Span {
    public String traceToken, operation;
    public long spanId, parentId, startedAt;
    public int micros;
    public boolean error;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class Health {
    public String service, version;
    public boolean up;
    public int uptimeSeconds;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class Alert {
    public String rule;
    public Level severity;
    public String summaryText, runbookUrl;
    public long firedAt;
    public boolean silenced;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class Deployment {
    public String application, revisionToken, environment;
    public int replicas, ready;
    public Map<String, String> variables;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class Job {
    public String jobUuid, queue;
    public int priority, attempts;
    public List<String> arguments;
    public long runAt;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class Flag {
    public String key;
    public boolean enabled;
    public int rolloutPercent;
    public List<String> segments;
  }

  @JsonTypeSetting(enableJIT = true)
  public static final class Failure {
    public int status;
    public String typeUrl, title, detailText, requestUuid;
  }
}
