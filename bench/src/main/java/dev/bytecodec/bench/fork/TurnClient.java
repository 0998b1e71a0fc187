package dev.bytecodec.bench.fork;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;

/** A fork's way to let the other forks of its round run. A byte asks, and a byte answers. */
public final class TurnClient implements Closeable {
  private final Socket socket;

  /** Connects to the JVM that started this one. */
  public TurnClient(int port) throws IOException {
    socket = new Socket(InetAddress.getLoopbackAddress(), port);
  }

  /** Returns when each of the others has had a turn. */
  public void pass() throws IOException {
    socket.getOutputStream().write(0);
    if (socket.getInputStream().read() < 0) {
      throw new EOFException("The JVM that started this fork gives no more turns");
    }
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
