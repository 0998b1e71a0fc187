package dev.bytecodec.bytebuddy;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.bytebuddy.runtime.FailureCollector;
import dev.bytecodec.bytebuddy.runtime.Lookahead;
import dev.bytecodec.bytebuddy.runtime.ReadFaults;
import dev.bytecodec.bytebuddy.runtime.TrialMemo;
import dev.bytecodec.internal.engine.Settings;
import dev.bytecodec.internal.message.Suggestions;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.WireReader;
import java.util.List;

/**
 * Provokes a few failures once, while the stack is nearly empty, so that the classes which report
 * them are initialised. A class whose initialiser overflows the stack stays broken for as long as
 * the JVM runs, and a recursive type could otherwise meet its first failure with the stack nearly
 * full.
 */
final class FailureWarmUp {
  private static final List<String> BAD_DOCUMENTS =
      List.of("?", "nul", "\"é\\u00e9\\q\"", "[1.5e3,]", "{\"a\":\u0001", "1e99999", "“");

  private static volatile boolean done;

  private FailureWarmUp() {}

  static void run(Settings settings) {
    if (done) {
      return;
    }
    for (String text : BAD_DOCUMENTS) {
      byte[] document = text.getBytes(UTF_8);
      try (WireReader in =
          settings.literalFormat().reader(document, 0, document.length, settings.literalBounds())) {
        long start = in.mark();
        FailureCollector.count(in);
        Lookahead.skip(in);
        in.rewind(start);
        in.readDouble();
      } catch (ReadFailure expected) {
        Suggestions.didYouMean(expected.getMessage(), List.of(text));
        TrialMemo.isRecalled(ReadFaults.refused(expected, 0));
      }
    }
    done = true;
  }
}
