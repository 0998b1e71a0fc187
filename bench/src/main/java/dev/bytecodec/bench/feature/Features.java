package dev.bytecodec.bench.feature;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.alibaba.fastjson2.JSON;
import com.alibaba.fastjson2.JSONFactory;
import com.alibaba.fastjson2.JSONReader;
import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.bench.check.Reference;
import dev.bytecodec.bench.contender.Binding;
import dev.bytecodec.bench.contender.Contenders;
import dev.bytecodec.bench.model.Order;
import dev.bytecodec.bench.model.TextOrder;
import dev.bytecodec.bench.workload.OrderMessages;
import dev.bytecodec.bench.workload.Workload;
import dev.bytecodec.json.Json;
import dev.bytecodec.value.Value;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The list of features. */
public final class Features {
  private Features() {}

  /**
   * Returns the features in table order.
   *
   * @param corpus the directory that holds {@code json-benchmark}, or null to leave out the
   *     documents
   */
  public static List<Feature> all(@Nullable Path corpus) {
    List<Feature> all = new ArrayList<>(EventFeatures.all());
    all.add(tree(Workload.named("order", null)));
    if (corpus != null) {
      all.add(tree(Workload.named("twitter", corpus)));
    }
    all.add(
        onOrders(
            "text-order",
            Suite.MODEL,
            "`Text` for each `String`",
            Entrant.of(Contenders.SUBJECT, TextOrder.class)));
    all.add(
        onOrders(
            "lenient-order",
            Suite.MODEL,
            "`Json.lenient()`",
            Entrant.of(Contenders.SUBJECT, Features::lenient)));
    all.add(
        onOrders(
            "try-order",
            Suite.ERRORS,
            "`tryDecode`",
            Entrant.of(Contenders.SUBJECT, Features::trying)));
    all.addAll(RejectFeatures.all());
    all.addAll(FormatFeatures.on(Workload.named("order", null)));
    if (corpus != null) {
      all.addAll(FormatFeatures.on(Workload.named("twitter", corpus)));
    }
    return all;
  }

  /** Returns the one of {@link #all} that has this name, if any. */
  public static Optional<Feature> named(String name, @Nullable Path corpus) {
    return all(corpus).stream().filter(feature -> feature.name().equals(name)).findFirst();
  }

  /** A tree is right if the JSON that it prints binds to the same values as the message does. */
  private static Feature tree(Workload workload) {
    return new Feature(
        "tree-" + workload.name(),
        Suite.MODEL,
        "`Value` beside the trees of the peers.",
        workload.messages(),
        () -> Reference.readAll(workload.messages().get(), workload.model()),
        tree -> Reference.read(tree.toString().getBytes(UTF_8), workload.model()),
        List.of(
            Entrant.of(Contenders.SUBJECT, Value.class),
            Entrant.of("fastjson2", Features::fastjson2Tree),
            Entrant.of("jackson2", com.fasterxml.jackson.databind.JsonNode.class),
            Entrant.of("jackson3", tools.jackson.databind.JsonNode.class)));
  }

  private static Feature onOrders(String name, Suite suite, String change, Entrant subject) {
    return new Feature(
        name,
        suite,
        "the order messages read with " + change + ". The baseline is plain `decode`.",
        OrderMessages::inOrder,
        () -> Reference.readAll(OrderMessages.inOrder(), Order.class),
        Feature.Conversion.NONE,
        List.of(subject, Entrant.of(Contenders.SUBJECT, Order.class).asBaseline()));
  }

  private static Binding.Decoder<?> fastjson2Tree() {
    JSONReader.Context reading =
        JSONFactory.createReadContext(JSONReader.Feature.DisableReferenceDetect);
    return message -> JSON.parse(message, reading);
  }

  private static Binding.Decoder<?> lenient() {
    Codec<Order> codec = Codecs.builder().format(Json.lenient()).build().get(Order.class);
    return codec::decode;
  }

  private static Binding.Decoder<?> trying() {
    Codec<Order> codec = Codecs.get(Order.class);
    return message -> codec.tryDecode(message).value();
  }
}
