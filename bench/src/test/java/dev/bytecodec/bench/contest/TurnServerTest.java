package dev.bytecodec.bench.contest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bytecodec.bench.fork.TurnClient;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class TurnServerTest {
  private final AtomicInteger passes = new AtomicInteger();

  @Test
  void aForkGoesOnOnlyAfterItsTurnWasPassed() throws IOException {
    try (TurnServer server = new TurnServer(passes::incrementAndGet);
        TurnClient fork = new TurnClient(server.port())) {
      for (int i = 1; i <= 3; i++) {
        fork.pass();
        assertThat(passes).hasValue(i);
      }
    }
  }

  @Test
  void closesWhenTheForkNeverConnected() throws IOException {
    new TurnServer(passes::incrementAndGet).close();
    assertThat(passes).hasValue(0);
  }

  @Test
  void aForkFailsWhenNoTurnComes() throws IOException {
    Turn never =
        () -> {
          throw new InterruptedException();
        };
    try (TurnServer server = new TurnServer(never);
        TurnClient fork = new TurnClient(server.port())) {
      assertThatThrownBy(fork::pass).hasMessageContaining("no more turns");
    }
  }
}
