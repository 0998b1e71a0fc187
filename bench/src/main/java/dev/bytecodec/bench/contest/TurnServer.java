package dev.bytecodec.bench.contest;

import dev.bytecodec.bench.fork.TurnClient;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;

/**
 * Passes a turn whenever a fork's {@link TurnClient} asks. JMH keeps a fork's standard streams to
 * itself, so the two talk over the loopback interface.
 */
final class TurnServer implements Closeable {
  private final ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
  private final Thread thread;

  TurnServer(Turn turn) throws IOException {
    thread = new Thread(() -> serve(turn), "turns");
    thread.start();
  }

  int port() {
    return server.getLocalPort();
  }

  /** To be called once the fork has ended. The caller then has the turn, wherever the fork was. */
  @Override
  public void close() throws IOException {
    server.close();
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while waiting for a turn");
    }
  }

  private void serve(Turn turn) {
    try (Socket fork = server.accept()) {
      while (fork.getInputStream().read() >= 0) {
        turn.pass();
        fork.getOutputStream().write(0);
      }
    } catch (IOException | InterruptedException expected) {
      // The fork has ended, or fails now that it gets no answer. JMH reports either.
    }
  }
}
