package dev.bytecodec.bench.run;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/** Keeps two runs from spoiling each other. JMH's own lock would allow only one fork at a time. */
final class MachineLock {
  private MachineLock() {}

  /**
   * Takes the lock until the result is closed.
   *
   * @throws IllegalArgumentException with a message for the user, if another run has it
   */
  static Closeable take() throws IOException {
    String name = "bytecodec-bench-" + System.getProperty("user.name") + ".lock";
    Path file = Path.of(System.getProperty("java.io.tmpdir"), name);
    FileChannel channel = FileChannel.open(file, CREATE, WRITE);
    if (channel.tryLock() == null) {
      channel.close();
      throw new IllegalArgumentException("Another run is being timed, and holds " + file);
    }
    return channel;
  }
}
