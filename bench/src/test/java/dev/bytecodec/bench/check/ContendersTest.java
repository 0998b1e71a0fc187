package dev.bytecodec.bench.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.bench.contender.Contender;
import dev.bytecodec.bench.contender.Contenders;
import dev.bytecodec.bench.contender.Direction;
import dev.bytecodec.bench.contender.Style;
import dev.bytecodec.bench.workload.Workload;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContendersTest {
  @ParameterizedTest
  @CsvSource({
    "handwritten, order",
    "handwritten, order-shuffled",
    "bytecodec, fifty-types",
    "bytecodec, order",
    "bytecodec-classes, order-unknown"
  })
  void isRightOnGeneratedMessages(String name, String workload) throws IOException {
    Contender contender = Contenders.named(name);
    Checker checker = new Checker(Workload.named(workload, null));
    for (Direction direction : Direction.values()) {
      assertThat(checker.judge(contender, direction, contender.style(direction)))
          .isEqualTo(Verdict.RIGHT);
    }
  }

  @Test
  void theSubjectIsRightOnEachKindOfValue() throws IOException {
    Contender subject = Contenders.named(Contenders.SUBJECT);
    for (Workload workload : Workload.values()) {
      Checker checker = new Checker(workload);
      for (Direction direction : Direction.values()) {
        assertThat(checker.judge(subject, direction, Style.RECORDS))
            .as(workload.name())
            .isEqualTo(Verdict.RIGHT);
      }
    }
  }
}
