package dev.bytecodec.flink;

import static dev.bytecodec.flink.StatefulJob.ACCOUNT;
import static dev.bytecodec.flink.StatefulJob.BRANCH;
import static dev.bytecodec.flink.StatefulJob.CUSTOMER;
import static org.apache.flink.core.execution.SavepointFormatType.CANONICAL;
import static org.apache.flink.core.execution.SavepointFormatType.NATIVE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.flink.runtime.minicluster.MiniCluster;
import org.apache.flink.util.ExceptionUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Stops a job with a savepoint, changes its classes, and starts it again. */
@Timeout(180)
class SavepointTest {
  static final List<String> BACKENDS = List.of("hashmap", "rocksdb");

  private static final String SWAPPED =
      "record Account(long debit, Optional<String> note, long credit) {}";
  private static final Map<String, String> SAVEPOINTS = new HashMap<>();
  private static MiniCluster cluster;

  @TempDir static Path folder;

  @BeforeAll
  static void start() throws Exception {
    cluster = StatefulJob.startCluster();
    StatefulJob first = new StatefulJob(folder, CUSTOMER, BRANCH, ACCOUNT);
    for (String backend : BACKENDS) {
      SAVEPOINTS.put(backend, first.run(cluster, backend, null, NATIVE).savepoint());
    }
  }

  @AfterAll
  static void stop() throws Exception {
    cluster.close();
  }

  private static void assertRefused(String backend, String reason, String... declarations) {
    assertThatThrownBy(
            () ->
                new StatefulJob(folder, declarations)
                    .run(cluster, backend, SAVEPOINTS.get(backend), CANONICAL))
        .hasStackTraceContaining(reason)
        .satisfies(
            failure ->
                assertThat(ExceptionUtils.stringifyException(failure))
                    .doesNotContain("processElement"));
  }

  @ParameterizedTest
  @FieldSource("BACKENDS")
  void valuesMigrateByNameInEveryFormat(String backend) throws Exception {
    StatefulJob job = new StatefulJob(folder, CUSTOMER, BRANCH, SWAPPED);
    StatefulJob.Run migrated = job.run(cluster, backend, SAVEPOINTS.get(backend), CANONICAL);
    assertThat(migrated.found().values())
        .hasSize(12)
        .containsOnly("Account[debit=7, note=Optional.empty, credit=100]");
    assertThat(job.run(cluster, backend, migrated.savepoint(), CANONICAL).found())
        .isEqualTo(migrated.found());
  }

  @ParameterizedTest
  @FieldSource("BACKENDS")
  void stateThatOneVersionNeverAsksForReachesTheNext(String backend) throws Exception {
    String carried =
        new StatefulJob(folder, CUSTOMER, BRANCH, SWAPPED)
            .carry(cluster, backend, SAVEPOINTS.get(backend))
            .savepoint();
    String third = "record Account(Optional<String> note, long debit, long credit) {}";
    StatefulJob job = new StatefulJob(folder, CUSTOMER, BRANCH, third);
    assertThat(job.run(cluster, backend, carried, CANONICAL).found().values())
        .containsOnly("Account[note=Optional.empty, debit=7, credit=100]");
  }

  @ParameterizedTest
  @FieldSource("BACKENDS")
  void aNewRequiredFieldIsRefused(String backend) {
    String account = "record Account(long credit, long debit, String owner) {}";
    assertRefused(backend, "$.owner: a required field was added", CUSTOMER, BRANCH, account);
  }

  @ParameterizedTest
  @FieldSource("BACKENDS")
  void aKeyWithOtherBytesIsRefused(String backend) {
    String customer = "record Customer(String name, Optional<String> land) {}";
    assertRefused(backend, "$.land: the field was added", customer, BRANCH, ACCOUNT);
  }

  @ParameterizedTest
  @FieldSource("BACKENDS")
  void aKeyWithAnotherHashCodeIsRefused(String backend) {
    String customer = "record Customer(String name) { public int hashCode() { return 1; } }";
    assertRefused(backend, "has another hash code", customer, BRANCH, ACCOUNT);
  }

  @ParameterizedTest
  @FieldSource("BACKENDS")
  void aKeyOfAMapWithOtherBytesIsRefused(String backend) {
    String branch = "record Branch(int number, Optional<String> city) {}";
    assertRefused(backend, "$.city: the field was added", CUSTOMER, branch, ACCOUNT);
  }
}
