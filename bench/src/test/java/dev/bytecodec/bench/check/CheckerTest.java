package dev.bytecodec.bench.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bytecodec.bench.contender.Binding;
import dev.bytecodec.bench.contender.Contender;
import dev.bytecodec.bench.contender.Direction;
import dev.bytecodec.bench.contender.Style;
import dev.bytecodec.bench.model.Canada;
import dev.bytecodec.bench.model.Citm;
import dev.bytecodec.bench.workload.Workload;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CheckerTest {
  private static final String SHAPE = "{\"type\":\"é\",\"coordinates\":[[[0.0,0.1]]]}";

  /** Judges a contender that acts as if the message, and its own output, were {@code result}. */
  private static Verdict judge(Class<?> model, String message, Direction direction, byte[] result)
      throws IOException {
    Workload workload = new Workload("test", model, true, () -> List.of(message.getBytes(UTF_8)));
    Contender fixed =
        new Contender() {
          @Override
          public String name() {
            return "fixed";
          }

          @Override
          public <T> Binding<T> bind(Class<T> type) {
            return new Binding<>(ignored -> Reference.read(result, type), ignored -> result);
          }
        };
    return new Checker(workload).judge(fixed, direction, Style.RECORDS);
  }

  private static Verdict judgeShape(Direction direction, String result) throws IOException {
    return judge(Canada.Geometry.class, SHAPE, direction, result.getBytes(UTF_8));
  }

  @ParameterizedTest
  @EnumSource
  void acceptsAnotherSpellingOfTheSameValue(Direction direction) throws IOException {
    assertThat(judgeShape(direction, SHAPE.replace("0.1", " 1e-1"))).isEqualTo(Verdict.RIGHT);
  }

  @ParameterizedTest
  @EnumSource
  void catchesTheLastBitOfADouble(Direction direction) throws IOException {
    assertThat(judgeShape(direction, SHAPE.replace("0.1", "0.10000000000000002")))
        .isEqualTo(
            Verdict.wrong(
                "1 of 3 values differ, first in the document at $.coordinates[0][0][1]: 0.10000000000000002 instead of 0.1"));
  }

  @ParameterizedTest
  @EnumSource
  void catchesTheSignOfZeroAndALostElement(Direction direction) throws IOException {
    assertThat(judgeShape(direction, SHAPE.replace("0.0", "-0.0")).reason())
        .endsWith("-0.0 instead of 0.0");
    assertThat(judgeShape(direction, SHAPE.replace(",0.1", "")).reason())
        .endsWith("1 elements instead of 2 elements");
  }

  @Test
  void catchesOutputThatIsNotUtf8() throws IOException {
    assertThat(judge(Canada.Geometry.class, SHAPE, Direction.ENCODE, SHAPE.getBytes(ISO_8859_1)))
        .isEqualTo(Verdict.wrong("the output for the document is not valid UTF-8"));
  }

  @Test
  void catchesOutputThatIsNotJson() throws IOException {
    assertThat(judgeShape(Direction.ENCODE, SHAPE + "}").reason()).contains("does not read back");
  }

  @Test
  void catchesOutputWithoutItsNulls() throws IOException {
    String event = "{\"id\":1,\"name\":\"a\",\"subTopicIds\":[],\"topicIds\":[]}";
    assertThat(judge(Citm.Event.class, event, Direction.ENCODE, event.getBytes(UTF_8)))
        .isEqualTo(Verdict.wrong("the output for the document leaves out null fields"));
  }

  @Test
  void reportsAContenderThatThrowsAsFailed() throws IOException {
    assertThat(judgeShape(Direction.DECODE, "{").kind()).isEqualTo(Verdict.Kind.FAILED);
  }

  @Test
  void refusesAWorkloadWhoseModelLacksAKey() {
    assertThatThrownBy(() -> judge(Canada.Properties.class, SHAPE, Direction.DECODE, new byte[0]))
        .hasMessageContaining("Unrecognized field \"type\"");
  }
}
