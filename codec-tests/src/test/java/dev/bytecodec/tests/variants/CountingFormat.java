package dev.bytecodec.tests.variants;

import dev.bytecodec.json.Json;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.Format;
import dev.bytecodec.spi.Name;
import dev.bytecodec.spi.NameTable;
import dev.bytecodec.spi.WireReader;
import dev.bytecodec.spi.WireWriter;
import java.util.Map;

/**
 * JSON whose readers add up their work: one for each call, and one for each byte that it passes. A
 * jump to a mark passes none.
 */
public final class CountingFormat implements Format {
  /** Ends a run that has gone exponential, rather than let it hang. */
  private static final long GIVE_UP = 100_000_000;

  private final Json json = Json.strict();
  private long work;

  /** Returns the work that was done during a run. */
  long workOf(Runnable run) {
    work = 0;
    run.run();
    return work;
  }

  void add(long more) {
    work += more;
    if (work > GIVE_UP) {
      throw new AssertionError("the work has passed " + GIVE_UP);
    }
  }

  @Override
  public String name() {
    return "Counting";
  }

  @Override
  public boolean isText() {
    return true;
  }

  @Override
  public Class<? extends WireReader> readerClass() {
    return CountingReader.class;
  }

  @Override
  public Class<? extends WireWriter> writerClass() {
    return json.writerClass();
  }

  @Override
  public void exportTo(Module generated) {
    json.exportTo(generated);
  }

  @Override
  public WireReader reader(byte[] bytes, int from, int to, Bounds bounds) {
    return new CountingReader(json.reader(bytes, from, to, bounds), this);
  }

  @Override
  public WireReader reader(String text, Bounds bounds) {
    return new CountingReader(json.reader(text, bounds), this);
  }

  @Override
  public WireWriter writer(Bounds bounds) {
    return json.writer(bounds);
  }

  @Override
  public Name prepareName(String name) {
    return json.prepareName(name);
  }

  @Override
  public NameTable prepareTable(Map<String, Integer> indexes) {
    return json.prepareTable(indexes);
  }
}
