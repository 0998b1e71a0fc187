package dev.bytecodec.tests.properties;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.tck.internal.InputPath;
import java.io.IOException;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** ByteCodec and Jackson take the same documents for the same values. */
class JacksonAgreementTest {
  private final Codec<Shipment> codec = Codecs.get(Shipment.class);

  @Provide
  Arbitrary<Shipment> shipments() {
    return Shipment.any();
  }

  @Property(seed = "1", tries = 1_000)
  void bothReadAnySpellingAlike(@ForAll("shipments") Shipment shipment, @ForAll Random random)
      throws IOException {
    byte[] document = Jackson.document(shipment, random);
    assertThat(Jackson.MAPPER.readValue(document, Shipment.class)).isEqualTo(shipment);
    for (InputPath path : InputPath.values()) {
      assertThat(path.decode(codec, document)).as("%s", path).isEqualTo(shipment);
    }
  }

  @Property(seed = "2", tries = 500)
  void eachReadsWhatTheOtherWrites(@ForAll("shipments") Shipment shipment) throws IOException {
    assertThat(Jackson.MAPPER.readValue(codec.encode(shipment), Shipment.class))
        .isEqualTo(shipment);
    assertThat(codec.decode(Jackson.MAPPER.writeValueAsBytes(shipment))).isEqualTo(shipment);
  }
}
