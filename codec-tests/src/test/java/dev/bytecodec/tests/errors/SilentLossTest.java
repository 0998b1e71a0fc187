package dev.bytecodec.tests.errors;

import static dev.bytecodec.tests.support.Samples.assertEncodes;
import static dev.bytecodec.tests.support.Samples.json;
import static dev.bytecodec.tests.support.Samples.reasonsAgainst;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.DefinitionException;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.OmitIf;
import dev.bytecodec.annotation.OmitIf.When;
import dev.bytecodec.annotation.Rename;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** A definition that could lose or change data either works or is refused. */
class SilentLossTest {
  record EmptyOmitted(@OmitIf(When.EMPTY) @Default("[1]") List<Integer> numbers) {}

  record NullOmitted(@OmitIf(When.NULL) @Default("x") @Nullable String note) {}

  static class Initialised {
    @Default
    @OmitIf(When.EMPTY)
    public List<Integer> numbers = List.of(1);
  }

  static class Paged extends ArrayList<String> {
    private int total;

    public int getTotal() {
      return total;
    }

    public void setTotal(int total) {
      this.total = total;
    }
  }

  record Computed(int x) {
    @Rename("twice")
    public int twice() {
      return 2 * x;
    }
  }

  static class Transient {
    @Rename("t")
    public transient int kept;
  }

  record Polluted(@Default(method = "numbers") List<String> names) {
    static List<Integer> numbers() {
      return List.of(1);
    }
  }

  static class NearlyOneName {
    public int url;
    private int other;

    public int getURL() {
      return other;
    }

    public void setURL(int value) {
      other = value;
    }
  }

  @Test
  void whatIsOmittedDoesNotComeBackAsAnotherDefault() {
    assertKeptOrRefused(EmptyOmitted.class, "{'numbers':[]}", "numbers");
    assertKeptOrRefused(NullOmitted.class, "{'note':null}", "note");
  }

  @Test
  void whatIsOmittedDoesNotComeBackAsWhatAnInitialiserSet() {
    assertKeptOrRefused(Initialised.class, "{'numbers':[]}", "numbers");
  }

  @Test
  void aCollectionWithAPropertyOfItsOwnIsRefused() {
    assertThat(reasonsAgainst(Paged.class)).singleElement().asString().contains("total");
  }

  @Test
  void anAnnotationOnARecordsMethodIsNotIgnored() {
    assertKeptOrRefused(Computed.class, "{'x':1,'twice':2}", "twice");
  }

  @Test
  void anAnnotationOnATransientFieldIsNotIgnored() {
    assertKeptOrRefused(Transient.class, "{'t':1}", "kept");
  }

  @Test
  void aPublicFieldIsNotMergedWithTheAccessorsOfAnother() {
    assertKeptOrRefused(NearlyOneName.class, "{'url':1,'URL':2}", "url");
  }

  @Test
  void aDefaultOfOtherTypeArgumentsIsRefused() {
    assertThat(reasonsAgainst(Polluted.class))
        .singleElement()
        .asString()
        .startsWith("Polluted.names: ");
  }

  private static <T> void assertKeptOrRefused(Class<T> type, String document, String member) {
    try {
      Codec<T> codec = Codecs.get(type);
      assertEncodes(codec, codec.decode(json(document)), json(document));
    } catch (DefinitionException refusal) {
      assertThat(refusal).hasMessageContaining(type.getSimpleName() + "." + member);
    }
  }
}
