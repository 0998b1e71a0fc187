package dev.bytecodec.bench.feature;

import java.io.IOException;

/** What a benchmark times: the work on one of the messages that it was prepared for. */
public interface Operation {
  /** Handles the message of this index. */
  Object on(int message) throws IOException;
}
