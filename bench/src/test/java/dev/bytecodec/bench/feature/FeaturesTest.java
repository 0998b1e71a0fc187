package dev.bytecodec.bench.feature;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.bench.check.Verdict;
import dev.bytecodec.bench.contender.Contenders;
import dev.bytecodec.bench.model.Order;
import dev.bytecodec.bench.workload.OrderMessages;
import java.util.List;
import org.junit.jupiter.api.Test;

class FeaturesTest {
  @Test
  void byteCodecIsRightWithEveryFeatureAndWithout() {
    for (Feature feature : Features.all(null)) {
      assertThat(feature.entrants())
          .filteredOn(e -> List.of(Contenders.SUBJECT, Entrant.BASELINE).contains(e.name()))
          .isNotEmpty()
          .allSatisfy(
              e ->
                  assertThat(FeatureCheck.judge(feature, e))
                      .as(feature.name())
                      .isEqualTo(Verdict.RIGHT));
    }
  }

  @Test
  void acceptingAFaultyMessageIsWrong() {
    Entrant plain = Entrant.of(Contenders.SUBJECT, Order.class);
    Entrant accepting =
        new Entrant("accepting", faulty -> plain.setUp().prepare(OrderMessages.inOrder()));
    assertThat(
            FeatureCheck.judge(Features.named("reject-decode", null).orElseThrow(), accepting)
                .kind())
        .isEqualTo(Verdict.Kind.WRONG);
  }
}
