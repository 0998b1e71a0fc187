package dev.bytecodec.bench.feature;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import com.fasterxml.jackson.module.blackbird.BlackbirdModule;
import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.avro.Avro;
import dev.bytecodec.bench.check.Reference;
import dev.bytecodec.bench.contender.Binding;
import dev.bytecodec.bench.contender.Contenders;
import dev.bytecodec.bench.contender.Direction;
import dev.bytecodec.bench.model.Order;
import dev.bytecodec.bench.model.Twitter;
import dev.bytecodec.bench.workload.Workload;
import dev.bytecodec.cbor.Cbor;
import dev.bytecodec.msgpack.MessagePack;
import dev.bytecodec.spi.Format;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.msgpack.jackson.dataformat.MessagePackMapper;
import tools.jackson.core.util.JsonRecyclerPools;
import tools.jackson.dataformat.cbor.CBORFactory;

/**
 * The values of a JSON workload in CBOR and MessagePack, beside Jackson's binders with Blackbird,
 * and in Avro, beside Apache Avro's reflect reader and writer. Every entrant decodes what a peer
 * wrote, and what it encodes has to be read by that peer. Avro is measured on mutable classes,
 * since its peer cannot fill records.
 */
final class FormatFeatures {
  /** Binds a type in one library, and touches nothing of it before. */
  private interface Binder {
    Binding<Object> bind(Class<?> type);
  }

  private record Column(String name, Binder binder) {}

  private static final Map<Class<?>, Class<?>> MUTABLE =
      Map.of(
          Order.class, dev.bytecodec.bench.model.mutable.Order.class,
          Twitter.class, dev.bytecodec.bench.model.mutable.Twitter.class);

  private FormatFeatures() {}

  static List<Feature> on(Workload workload) {
    Binder cbor = type -> jackson2(new CBORMapper(), type);
    Binder pack = type -> jackson2(new MessagePackMapper(), type);
    List<Column> cborColumns =
        List.of(
            new Column(Contenders.SUBJECT, type -> subject(Cbor.format(), type)),
            new Column("jackson2", cbor),
            new Column("jackson3", FormatFeatures::jackson3Cbor));
    List<Column> packColumns =
        List.of(
            new Column(Contenders.SUBJECT, type -> subject(MessagePack.format(), type)),
            new Column("jackson2", pack));
    Binder avro = ApacheReflect::bind;
    List<Column> avroColumns =
        List.of(
            new Column(Contenders.SUBJECT, type -> subject(Avro.format(), type)),
            new Column("avro-reflect", avro));
    Class<?> model = workload.model();
    Class<?> mutable = Objects.requireNonNull(MUTABLE.get(model));
    return List.of(
        decoding("cbor", workload, model, cbor, cborColumns),
        encoding("cbor", workload, model, cbor, cborColumns),
        decoding("msgpack", workload, model, pack, packColumns),
        encoding("msgpack", workload, model, pack, packColumns),
        decoding("avro", workload, mutable, avro, avroColumns),
        encoding("avro", workload, mutable, avro, avroColumns));
  }

  private static Feature decoding(
      String format, Workload load, Class<?> type, Binder peer, List<Column> columns) {
    return new Feature(
        format + "-read-" + load.name(),
        Suite.FORMATS,
        "the same values as `" + load.name() + "`, as the first peer writes them in this format.",
        () -> converted(load, type, peer),
        () -> values(load, type),
        Feature.Conversion.NONE,
        columns.stream()
            .map(c -> Entrant.of(c.name(), () -> c.binder().bind(type).decoder()))
            .toList());
  }

  private static Feature encoding(
      String format, Workload load, Class<?> type, Binder peer, List<Column> columns) {
    return new Feature(
        format + "-write-" + load.name(),
        Suite.FORMATS,
        "the same values as `" + load.name() + "`, written in this format.",
        load.messages(),
        () -> values(load, type),
        readBy(peer, type),
        columns.stream().map(column -> encoder(column, type)).toList(),
        Direction.ENCODE);
  }

  /** Binds the peer when the first result is checked, and keeps it for the rest. */
  private static Feature.Conversion readBy(Binder peer, Class<?> type) {
    Map<Class<?>, Binding<Object>> bound = new HashMap<>();
    return bytes -> bound.computeIfAbsent(type, peer::bind).decoder().decode((byte[]) bytes);
  }

  private static Entrant encoder(Column column, Class<?> type) {
    return new Entrant(
        column.name(),
        json -> {
          Binding.Encoder<Object> encoder = column.binder().bind(type).encoder();
          Object[] values = Reference.readAll(json, type).toArray();
          return message -> encoder.encode(values[message]);
        });
  }

  private static List<?> values(Workload load, Class<?> type) throws IOException {
    return Reference.readAll(load.messages().get(), type);
  }

  private static List<byte[]> converted(Workload load, Class<?> type, Binder peer) {
    Binding.Encoder<Object> encoder = peer.bind(type).encoder();
    List<byte[]> messages = new ArrayList<>();
    try {
      for (Object value : values(load, type)) {
        messages.add(encoder.encode(value));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return messages;
  }

  private static Binding<Object> subject(Format format, Class<?> type) {
    Codec<Object> codec = Codecs.builder().format(format).build().get((Type) type);
    return new Binding<>(codec::decode, codec::encode);
  }

  private static Binding<Object> jackson2(ObjectMapper mapper, Class<?> type) {
    ObjectReader reader = mapper.registerModule(new BlackbirdModule()).readerFor(type);
    return new Binding<>(reader::readValue, mapper.writerFor(type)::writeValueAsBytes);
  }

  /** With thread-local buffers as in Jackson 2. Its Blackbird refuses to run before Java 25. */
  private static Binding<Object> jackson3Cbor(Class<?> type) {
    var builder =
        tools.jackson.dataformat.cbor.CBORMapper.builder(
            CBORFactory.builder().recyclerPool(JsonRecyclerPools.threadLocalPool()).build());
    if (Runtime.version().feature() >= 25) {
      builder.addModule(new tools.jackson.module.blackbird.BlackbirdModule());
    }
    var mapper = builder.build();
    var reader = mapper.readerFor(type);
    return new Binding<>(reader::readValue, mapper.writerFor(type)::writeValueAsBytes);
  }
}
