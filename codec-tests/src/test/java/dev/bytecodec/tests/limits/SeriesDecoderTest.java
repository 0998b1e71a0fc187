package dev.bytecodec.tests.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.DecodeException;
import dev.bytecodec.SeriesDecoder;
import dev.bytecodec.cbor.Cbor;
import dev.bytecodec.spi.WireReader;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;

/** A codec decodes from readers that it did not make. */
class SeriesDecoderTest {
  private static final Codec<BigInteger> CODEC = Codecs.get(BigInteger.class);

  private static WireReader reader(String json) {
    return CODEC.format().reader(json, CODEC.limits());
  }

  @Test
  void theValuesOfASeriesShareTheLimitsOfOneInput() {
    int exponent = CODEC.limits().maxExponent();
    String json = "1e" + exponent;
    BigInteger value = BigInteger.TEN.pow(exponent);
    SeriesDecoder<BigInteger> series = new SeriesDecoder<>(CODEC);
    for (int i = 0; i < 100; i++) {
      assertThat(series.decode(reader(json), json.length())).isEqualTo(value);
    }
    assertThatThrownBy(() -> series.decode(reader(json), json.length()))
        .isInstanceOf(DecodeException.class)
        .hasMessageContaining("too many digits for input of this size");
    assertThat(new SeriesDecoder<>(CODEC).decode(reader(json), json.length())).isEqualTo(value);
  }

  @Test
  void aReaderOfAnotherFormatAndANegativeSizeAreRefused() {
    SeriesDecoder<BigInteger> series = new SeriesDecoder<>(CODEC);
    WireReader cbor = Cbor.format().reader(new byte[] {1}, 0, 1, CODEC.limits());
    assertThatThrownBy(() -> series.decode(cbor, 1))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageEndingWith("is not a reader of Json");
    assertThatThrownBy(() -> series.decode(reader("1"), -1))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("inputSize is negative: -1");
  }
}
