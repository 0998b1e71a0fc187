package dev.bytecodec.tests.annotations;

import static dev.bytecodec.Problem.Kind.MISSING_FIELD;
import static dev.bytecodec.Problem.Kind.SYNTAX;
import static dev.bytecodec.Problem.Kind.UNKNOWN_FIELD;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertEncodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.DenyUnknown;
import dev.bytecodec.annotation.Skip;
import dev.bytecodec.annotation.Skip.Direction;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Fields that are left out in one direction or both. */
class SkipTest {
  @DenyUnknown
  record Login(
      @Skip int cached,
      String user,
      @Skip(Direction.ENCODE) String password,
      @Skip(Direction.DECODE) @Default("7") int length) {}

  record Carrier(int id, @Skip @Nullable Thread worker, @Skip List<Thread> pool) {}

  static class Counter {
    public int count;
    @Skip public StringBuilder log = new StringBuilder("kept");

    @Skip(Direction.DECODE)
    public int getDouble() {
      return 2 * count;
    }
  }

  private final Codec<Login> codec = Codecs.get(Login.class);

  @Test
  void eachDirectionIsLeftOutOnItsOwn() {
    assertEncodes(codec, new Login(1, "a", "secret", 2), json("{'user':'a','length':2}"));
    assertDecodes(codec, json("{'user':'a','password':'secret'}"), new Login(0, "a", "secret", 7));
    assertRefused(codec, json("{'user':'a'}"), MISSING_FIELD, "$.password");
  }

  @Test
  void theKeyOfAFieldThatIsOnlyWrittenIsCheckedAndIgnored() {
    assertDecodes(
        codec, json("{'user':'a','password':'','length':['any']}"), new Login(0, "a", "", 7));
    assertRefused(codec, json("{'length':[01]}"), SYNTAX, "$.length[0]");
  }

  @Test
  void theKeyOfAFieldSkippedBothWaysIsUnknown() {
    assertRefused(codec, json("{'cached':1}"), UNKNOWN_FIELD, "$.cached");
  }

  @Test
  void aFieldSkippedBothWaysMayHaveAnyType() {
    assertRoundTrip(Codecs.get(Carrier.class), json("{'id':1}"), new Carrier(1, null, List.of()));
  }

  @Test
  void aClassKeepsItsInitialValueAndMayWriteAComputedOne() {
    Counter counter = Codecs.get(Counter.class).decode(json("{'count':2,'log':'x','double':0}"));
    assertThat(counter.log).hasToString("kept");
    assertEncodes(Codecs.get(Counter.class), counter, json("{'count':2,'double':4}"));
  }
}
