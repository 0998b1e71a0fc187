package dev.bytecodec.tests.structs;

import static dev.bytecodec.tests.support.Samples.assertEncodes;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.json;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** The type of a property is what its accessors and the bounds of its variables say. */
class PropertyTypeTest {
  static class Guarded {
    private final List<String> tags = new ArrayList<>();
    private final AtomicInteger hits = new AtomicInteger();

    public List<String> getTags() {
      return tags;
    }

    public void setTags(List<String> values) {
      tags.addAll(values);
    }

    public int getHits() {
      return hits.get();
    }

    public void setHits(int value) {
      hits.set(value);
    }
  }

  record Amount<T extends BigDecimal>(T value) {}

  record Bill(Amount<?> total) {}

  @Test
  void aFinalFieldBehindASetterIsSetThroughIt() {
    Codec<Guarded> codec = Codecs.get(Guarded.class);
    String document = json("{'tags':['a'],'hits':1}");
    assertEncodes(codec, codec.decode(document), document);
  }

  @Test
  void aBareWildcardTakesTheBoundOfItsVariable() {
    assertRoundTrip(
        Codecs.get(Bill.class),
        json("{'total':{'value':1}}"),
        new Bill(new Amount<>(BigDecimal.ONE)));
  }
}
