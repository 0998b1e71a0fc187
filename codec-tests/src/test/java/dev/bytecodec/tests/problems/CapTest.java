package dev.bytecodec.tests.problems;

import static dev.bytecodec.tests.support.Samples.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.Limits;
import dev.bytecodec.Problem;
import dev.bytecodec.Result;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The list of problems has a most, and the result says when there were more. */
class CapTest {
  record Triple(int a, int b, int c) {}

  @Test
  void aHundredAreListedByDefault() {
    Codec<int[]> codec = Codecs.get(int[].class);
    Result<int[]> full = codec.tryDecode("[" + "true,".repeat(100) + "0]");
    assertThat(full.problems()).hasSize(100);
    assertThat(full.isTruncated()).isFalse();

    Result<int[]> more = codec.tryDecode("[" + "true,".repeat(101) + "0]");
    assertThat(more.problems()).isEqualTo(full.problems());
    assertThat(more.isTruncated()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void theFirstAreKeptWhereverTheCapFalls(int cap) {
    String document = json("[{'a':'','a':1},{'c':[],'b':1},7,{]");
    List<Problem> all = Codecs.get(Triple[].class).tryDecode(document).problems();
    assertThat(all).hasSize(8);

    Result<Triple[]> capped =
        Codecs.builder()
            .limits(Limits.defaults().withMaxProblems(cap))
            .build()
            .get(Triple[].class)
            .tryDecode(document);
    assertThat(capped.problems()).isEqualTo(all.subList(0, cap));
    assertThat(capped.isTruncated()).isEqualTo(cap < 8);
  }
}
