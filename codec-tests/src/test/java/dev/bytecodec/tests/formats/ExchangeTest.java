package dev.bytecodec.tests.formats;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.dataformat.cbor.CBORGenerator;
import com.fasterxml.jackson.dataformat.cbor.CBORParser;
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.Tuple;
import dev.bytecodec.cbor.Cbor;
import dev.bytecodec.tck.support.RandomValues;
import dev.bytecodec.value.Value;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.msgpack.core.MessageBufferPacker;
import org.msgpack.core.MessagePack;
import org.msgpack.core.MessagePacker;
import org.msgpack.core.MessageUnpacker;

/** Seeded random values go both ways between this library and the usual one for each format. */
class ExchangeTest {
  private static final int ROUNDS = 400;
  private static final CodecRegistry CBOR = Codecs.builder().format(Cbor.format()).build();
  private static final CodecRegistry MESSAGE_PACK =
      Codecs.builder().format(dev.bytecodec.msgpack.MessagePack.format()).build();

  private final Random random = new Random(8949);
  private final RandomValues values = new RandomValues(random);

  record Parcel(
      Object tree,
      long whole,
      float single,
      BigInteger big,
      BigDecimal exact,
      Map<Long, String> names) {}

  @Test
  void cborWithJackson() throws IOException {
    Codec<Parcel> codec = CBOR.get(Parcel.class);
    Codec<byte[]> blobs = CBOR.get(byte[].class);
    // By default Jackson 2 takes a negative bignum for its magnitude, which is one off.
    CBORMapper jackson =
        CBORMapper.builder()
            .enable(CBORGenerator.Feature.ENCODE_USING_STANDARD_NEGATIVE_BIGINT_ENCODING)
            .enable(CBORParser.Feature.DECODE_USING_STANDARD_NEGATIVE_BIGINT_ENCODING)
            .build();
    for (int round = 0; round < ROUNDS; round++) {
      Parcel parcel =
          new Parcel(
              List.of(values.tree(3)),
              values.whole(),
              Float.intBitsToFloat(random.nextInt()),
              values.big(),
              new BigDecimal(values.big(), random.nextInt(-50, 50)),
              Map.of(values.whole(), values.text()));
      assertThat(jackson.readValue(codec.encode(parcel), Parcel.class)).isEqualTo(parcel);
      assertThat(codec.decode(jackson.writeValueAsBytes(parcel))).isEqualTo(parcel);
      byte[] blob = values.blob();
      assertThat(jackson.readValue(blobs.encode(blob), byte[].class)).isEqualTo(blob);
      assertThat(blobs.decode(jackson.writeValueAsBytes(blob))).isEqualTo(blob);
    }
  }

  @Tuple
  record Packet(
      Object tree,
      float single,
      BigInteger unsigned,
      Instant time,
      Value blob,
      Map<Long, String> names) {}

  /** Both write the shortest forms, so the bytes are the same, and each reads the other's. */
  @Test
  void messagePackWithMsgpackCore() throws IOException {
    Codec<Packet> codec = MESSAGE_PACK.get(Packet.class);
    for (int round = 0; round < ROUNDS; round++) {
      byte[] blob = values.blob();
      long seconds = random.nextLong() >> random.nextInt(10, 64);
      Packet packet =
          new Packet(
              List.of(values.tree(3)),
              (float) random.nextGaussian(),
              new BigInteger(64, random),
              Instant.ofEpochSecond(
                  seconds, random.nextBoolean() ? 0 : random.nextInt(1_000_000_000)),
              Value.of(blob),
              Map.of(values.whole(), values.text()));
      try (MessageBufferPacker out = MessagePack.newDefaultBufferPacker();
          MessageUnpacker in = MessagePack.newDefaultUnpacker(codec.encode(packet))) {
        pack(out.packArrayHeader(6), packet.tree());
        out.packFloat(packet.single())
            .packBigInteger(packet.unsigned())
            .packTimestamp(packet.time());
        pack(out.packBinaryHeader(blob.length).writePayload(blob), packet.names());
        assertThat(codec.decode(out.toByteArray())).isEqualTo(packet);
        assertThat(codec.encode(packet)).isEqualTo(out.toByteArray());
        assertThat(in.unpackValue().asArrayValue().get(3).asTimestampValue().toInstant())
            .isEqualTo(packet.time());
      }
    }
  }

  private static void pack(MessagePacker out, Object value) throws IOException {
    if (value instanceof Map<?, ?> map) {
      out.packMapHeader(map.size());
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        pack(out, entry.getKey());
        pack(out, entry.getValue());
      }
    } else if (value instanceof List<?> list) {
      out.packArrayHeader(list.size());
      for (Object element : list) {
        pack(out, element);
      }
    } else if (value instanceof Double number) {
      out.packDouble(number);
    } else if (value instanceof Number number) {
      out.packLong(number.longValue());
    } else if (value instanceof Boolean flag) {
      out.packBoolean(flag);
    } else if (value == null) {
      out.packNil();
    } else {
      out.packString((String) value);
    }
  }
}
