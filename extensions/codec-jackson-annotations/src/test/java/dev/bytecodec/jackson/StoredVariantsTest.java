package dev.bytecodec.jackson;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeInfo.As;
import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.avro.Avro;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Avro holds a value with a pair or sibling tag as any value, as format version 1 did. */
class StoredVariantsTest {
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = As.WRAPPER_ARRAY)
  @JsonSubTypes(@JsonSubTypes.Type(value = Bowl.class, name = "bowl"))
  interface Gift {}

  record Bowl(int size) implements Gift {}

  interface Pet {}

  record Cat(int lives, List<Gift> gifts) implements Pet {}

  record Home(
      int floor,
      @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = As.EXTERNAL_PROPERTY, property = "kind")
          @JsonSubTypes(@JsonSubTypes.Type(value = Cat.class, name = "cat"))
          Pet pet,
      String street) {}

  /** Format version 1 wrote these bytes. */
  private static final byte[] STORED =
      HexFormat.of()
          .parseHex(
              "000410040a6c6976657304120a67696674730e020e040808626f776c10020873697a650406000000000406636174020848696768");

  @Test
  void readsAndWritesWhatWasStored() {
    Codec<Home> codec =
        Codecs.builder().dialect(Jackson.version2()).format(Avro.format()).build().get(Home.class);
    Home home = new Home(2, new Cat(9, List.of(new Bowl(3))), "High");

    assertThat(codec.decode(STORED)).isEqualTo(home);
    assertThat(codec.encode(home)).isEqualTo(STORED);
  }
}
