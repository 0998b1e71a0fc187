package dev.bytecodec.tests.output;

import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.OmitIf;
import dev.bytecodec.annotation.OmitIf.When;
import dev.bytecodec.json.Json;
import java.time.Month;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Pretty printing puts each element and field on a line of its own. */
class PrettyTest {
  record Leaf(@OmitIf(When.NULL) @Nullable String note) {}

  record Page(
      List<Leaf> leaves,
      Map<Month, Integer> counts,
      Map<Integer, Boolean> flags,
      List<Integer> none) {}

  @Test
  void emptyContainersStayOnTheirLine() {
    assertRoundTrip(
        registry(Json.strict().pretty()).get(Page.class),
        """
        {
          "leaves": [
            {},
            {
              "note": "a\\nb"
            }
          ],
          "counts": {
            "MAY": 1
          },
          "flags": {
            "2": true
          },
          "none": []
        }\
        """,
        new Page(
            List.of(new Leaf(null), new Leaf("a\nb")),
            Map.of(Month.MAY, 1),
            Map.of(2, true),
            List.of()));
  }

  @Test
  void theIndentMayBeAnySpacesAndTabs() {
    assertRoundTrip(
        registry(Json.strict().pretty("\t")).get(int[][].class),
        "[\n\t[\n\t\t1,\n\t\t2\n\t]\n]",
        new int[][] {{1, 2}});
    assertRoundTrip(registry(Json.strict().pretty("")).get(int[].class), "[\n1\n]", new int[] {1});
    assertThrows(IllegalArgumentException.class, () -> Json.strict().pretty("--"));
  }

  private static CodecRegistry registry(Json format) {
    return Codecs.builder().format(format).build();
  }
}
