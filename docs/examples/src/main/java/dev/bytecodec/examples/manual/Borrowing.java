package dev.bytecodec.examples.manual;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.Codecs;
import dev.bytecodec.value.RawValue;
import dev.bytecodec.value.Text;
import java.util.Arrays;

/** Values that point into the input. */
final class Borrowing {
  record Envelope(Text kind, RawValue body) {}

  record Point(double x) {}

  public static void main(String[] args) {
    byte[] buffer = "{\"kind\":\"point\",\"body\":{ \"x\": 1.10 }}".getBytes(UTF_8);
    Envelope envelope = Codecs.get(Envelope.class).decode(buffer);
    if (envelope.kind().contentEquals("point")) {
      System.out.println(Codecs.get(Point.class).decode(envelope.body()));
    }
    RawValue kept = envelope.body().detach();
    Arrays.fill(buffer, (byte) 0); // The envelope is now invalid; the detached value is not.
    System.out.println(kept);
  }

  private Borrowing() {}
}
