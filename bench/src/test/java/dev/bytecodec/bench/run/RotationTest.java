package dev.bytecodec.bench.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bytecodec.bench.contest.Turn;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class RotationTest {
  private final List<String> turns = new ArrayList<>();

  /** Takes a turn for each letter of the name. */
  private int spell(String name, Turn turn) throws IOException {
    for (int i = 0; i < name.length(); i++) {
      char letter = name.charAt(i);
      if (letter == '!') {
        throw new IOException("no space left");
      }
      turns.add(String.valueOf(letter));
      try {
        turn.pass();
      } catch (InterruptedException e) {
        throw new AssertionError(e);
      }
    }
    return name.length();
  }

  @Test
  void turnsGoRoundInOrderAmongThoseWhoAreLeft() throws IOException {
    assertThat(Rotation.run(List.of("abcd", "x", "12"), this::spell)).containsExactly(4, 1, 2);
    assertThat(turns).containsExactly("a", "x", "1", "b", "2", "c", "d");
  }

  @Test
  void aFailureLetsTheOthersEndAndIsThenThrown() {
    assertThatThrownBy(() -> Rotation.run(List.of("a!", "123"), this::spell))
        .isInstanceOf(IOException.class)
        .hasRootCauseMessage("no space left");
    assertThat(turns).containsExactly("a", "1", "2", "3");
  }
}
