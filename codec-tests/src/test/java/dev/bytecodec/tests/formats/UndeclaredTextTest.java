package dev.bytecodec.tests.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.EncodeException;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.annotation.Untagged;
import dev.bytecodec.annotation.With;
import dev.bytecodec.form.Form;
import dev.bytecodec.spi.Adapter;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.Encoder;
import dev.bytecodec.spi.Format;
import dev.bytecodec.xml.Xml;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Under an adapter without a wire type, XML and forms know only how text looks. */
class UndeclaredTextTest {
  @Untagged({Amount.class, Word.class})
  sealed interface Cell {}

  @Transparent
  record Amount(double value) implements Cell {}

  @Transparent
  record Word(String value) implements Cell {}

  record Row(@With(Opaque.class) Cell cell) {}

  static final class Opaque implements Adapter<Cell> {
    @Override
    public Cell decode(Decoder in) {
      return in.read(Cell.class);
    }

    @Override
    public void encode(Encoder out, Cell value) {
      out.write(Cell.class, value);
    }
  }

  @Test
  void aWordForNoFiniteNumberStaysAString() {
    for (Format format : List.of(Xml.format(), Form.format())) {
      Codec<Row> codec = Codecs.builder().format(format).build().get(Row.class);
      for (Cell cell :
          List.of(new Word("NaN"), new Word("-Infinity"), new Word("5"), new Amount(5))) {
        assertThat(codec.decode(codec.encode(new Row(cell))).cell()).isEqualTo(cell);
      }
      assertThatThrownBy(() -> codec.encode(new Row(new Amount(Double.NaN))))
          .isInstanceOfSatisfying(
              EncodeException.class, e -> assertThat(e.path()).isEqualTo("$.cell"));
    }
  }
}
