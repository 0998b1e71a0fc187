package dev.bytecodec.flink;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.EncodeAs;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Supplier;
import javax.tools.ToolProvider;
import org.apache.flink.api.common.JobID;
import org.apache.flink.api.common.functions.FlatMapFunction;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.state.ListState;
import org.apache.flink.api.common.state.ListStateDescriptor;
import org.apache.flink.api.common.state.MapState;
import org.apache.flink.api.common.state.MapStateDescriptor;
import org.apache.flink.api.common.state.ValueState;
import org.apache.flink.api.common.state.ValueStateDescriptor;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.core.execution.SavepointFormatType;
import org.apache.flink.runtime.jobgraph.JobGraph;
import org.apache.flink.runtime.jobgraph.SavepointRestoreSettings;
import org.apache.flink.runtime.jobmaster.JobResult;
import org.apache.flink.runtime.minicluster.MiniCluster;
import org.apache.flink.runtime.minicluster.MiniClusterConfiguration;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.KeyedProcessFunction;
import org.apache.flink.util.Collector;
import org.jspecify.annotations.Nullable;

/**
 * One version of a job that keeps an {@code Account} for a {@code Customer}: as a value in each
 * format, in a list, and in a map under a {@code Branch}. Each version compiles those three classes
 * anew. A run reports what it finds in its state, and fills what is empty.
 */
final class StatefulJob {
  static final String CUSTOMER = "record Customer(String name) {}";
  static final String BRANCH = "record Branch(int number) {}";
  static final String ACCOUNT = "record Account(long credit, long debit) {}";

  /** The first release wrote the names of the enums in these keys, and not their codes. */
  static final String CODED_CUSTOMER =
      "record Customer(Name name) { public int hashCode() { return 1; } }"
          + " enum Name { Ada; @EncodeAs int code() { return 7; } }";

  static final String CODED_BRANCH =
      "record Branch(@Default(\"MAIN\") Kind kind) {}"
          + " enum Kind { MAIN; @EncodeAs String code() { return \"m\"; } }";

  private static final String ACCOUNT_JSON = "{\"credit\":100,\"debit\":7,\"owner\":\"new\"}";
  private static final BlockingQueue<Map<String, String>> REPORTS = new LinkedBlockingQueue<>();

  /** What a run found under the name of each state, and the savepoint that it stopped with. */
  record Run(Map<String, String> found, String savepoint) {}

  private final Path folder;
  private final URL classes;
  private final ClassLoader loader;

  StatefulJob(Path parent, String... declarations) throws IOException {
    folder = Files.createTempDirectory(parent, "job");
    Path source = folder.resolve("Types.java");
    Files.writeString(
        source,
        "import java.util.*; import dev.bytecodec.annotation.*;" + String.join("\n", declarations));
    String api = EncodeAs.class.getProtectionDomain().getCodeSource().getLocation().getPath();
    String[] arguments = {"-proc:none", "-nowarn", "-cp", api, source.toString()};
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments) != 0) {
      throw new IOException("The declarations do not compile");
    }
    classes = folder.toUri().toURL();
    loader = new URLClassLoader(new URL[] {classes}, getClass().getClassLoader());
  }

  static MiniCluster startCluster() throws Exception {
    Configuration config =
        Configuration.fromMap(
            Map.of(
                "rest.bind-address", "127.0.0.1",
                "rest.bind-port", "0",
                "jobmanager.bind-host", "127.0.0.1",
                "taskmanager.bind-host", "127.0.0.1"));
    MiniCluster cluster =
        new MiniCluster(
            new MiniClusterConfiguration.Builder()
                .setConfiguration(config)
                .setNumSlotsPerTaskManager(2)
                .build());
    cluster.start();
    return cluster;
  }

  /** Runs with all state in use. A failure of the job is thrown. */
  Run run(MiniCluster cluster, String backend, @Nullable String from, SavepointFormatType format)
      throws Exception {
    return run(cluster, graph(backend, true), from, format);
  }

  /** Runs without asking for any state, so that Flink only carries it to the next savepoint. */
  Run carry(MiniCluster cluster, String backend, String from) throws Exception {
    return run(cluster, graph(backend, false), from, SavepointFormatType.CANONICAL);
  }

  private Run run(
      MiniCluster cluster, JobGraph graph, @Nullable String from, SavepointFormatType format)
      throws Exception {
    graph.setClasspaths(List.of(classes));
    if (from != null) {
      graph.setSavepointRestoreSettings(SavepointRestoreSettings.forPath(from, false));
    }
    JobID id = cluster.submitJob(graph).get().getJobID();
    CompletableFuture<JobResult> result = cluster.requestJobResult(id);
    Map<String, String> found;
    while ((found = REPORTS.poll(10, MILLISECONDS)) == null) {
      if (result.isDone()) {
        result.get().toJobExecutionResult(loader); // Throws the failure.
      }
    }
    awaitRunning(cluster, id);
    return new Run(found, cluster.stopWithSavepoint(id, folder.toString(), false, format).get());
  }

  /** A task reads its input a moment before the job's manager hears that it runs. */
  private static void awaitRunning(MiniCluster cluster, JobID id) throws Exception {
    for (var vertex : cluster.getExecutionGraph(id).get().getAllExecutionVertices()) {
      if (vertex.getExecutionState().name().matches("DEPLOYING|INITIALIZING")) {
        Thread.sleep(10);
        awaitRunning(cluster, id);
        return;
      }
    }
  }

  private JobGraph graph(String backend, boolean usesState) throws ClassNotFoundException {
    return graph(
        backend,
        loader.loadClass("Customer"),
        new Keeper<>(loader.loadClass("Branch"), loader.loadClass("Account"), usesState));
  }

  private static <K> JobGraph graph(String backend, Class<K> key, Keeper<K, ?, ?> keeper) {
    StreamExecutionEnvironment env =
        new StreamExecutionEnvironment(
            Configuration.fromMap(
                Map.of(
                    "state.backend.type", backend,
                    "parallelism.default", "1",
                    "execution.buffer-timeout.interval", "1 ms",
                    "restart-strategy.type", "none")));
    env.fromSequence(0, Long.MAX_VALUE)
        .uid("source")
        .flatMap(new Once(), Types.STRING)
        .keyBy(json -> Codecs.get(key).decode(json), CodecTypeInfo.of(key))
        .process(keeper, Types.STRING)
        .uid("keeper");
    return env.getStreamGraph().getJobGraph();
  }

  /** Emits one customer in each run, and then keeps the job alive. */
  private static final class Once implements FlatMapFunction<Long, String> {
    private boolean done;

    @Override
    public void flatMap(Long tick, Collector<String> out) throws InterruptedException {
      if (!done) {
        out.collect("{\"name\":\"Ada\"}");
      }
      done = true;
      Thread.sleep(5);
    }
  }

  private static final class Keeper<K, B, A> extends KeyedProcessFunction<K, String, String> {
    private final Class<B> branch;
    private final Class<A> account;
    private final boolean usesState;
    private transient Map<String, ValueState<A>> values;
    private transient ListState<A> list;
    private transient MapState<B, A> map;

    Keeper(Class<B> branch, Class<A> account, boolean usesState) {
      this.branch = branch;
      this.account = account;
      this.usesState = usesState;
    }

    @Override
    public void open(OpenContext unused) {
      if (!usesState) {
        return;
      }
      CodecTypeInfo<A> avro = CodecTypeInfo.of(account, Formats.AsAvro.class);
      list = getRuntimeContext().getListState(new ListStateDescriptor<>("list", avro));
      map =
          getRuntimeContext()
              .getMapState(new MapStateDescriptor<>("map", CodecTypeInfo.of(branch), avro));
      values = new LinkedHashMap<>();
      for (Class<? extends Supplier<CodecRegistry>> format : Formats.ALL) {
        String name = format.getSimpleName();
        var descriptor = new ValueStateDescriptor<>(name, CodecTypeInfo.of(account, format));
        values.put(name, getRuntimeContext().getState(descriptor));
      }
    }

    @Override
    public void processElement(String customer, Context context, Collector<String> out)
        throws Exception {
      Map<String, String> found = new TreeMap<>();
      if (usesState) {
        A fresh = Codecs.get(account).decode(ACCOUNT_JSON);
        B key = Codecs.get(branch).decode("{\"number\":3}");
        List<A> items = new ArrayList<>();
        list.get().forEach(items::add);
        found.put("list", items.isEmpty() ? "null" : items.get(items.size() - 1).toString());
        found.put("map", String.valueOf(map.get(key)));
        for (var state : values.entrySet()) {
          found.put(state.getKey(), String.valueOf(state.getValue().value()));
        }
        if (items.isEmpty()) {
          list.addAll(List.of(fresh, fresh));
          map.put(key, fresh);
          for (ValueState<A> state : values.values()) {
            state.update(fresh);
          }
          context.timerService().registerProcessingTimeTimer(Long.MAX_VALUE / 2);
        }
      }
      REPORTS.add(found);
    }
  }
}
