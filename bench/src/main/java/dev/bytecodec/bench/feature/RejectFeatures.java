package dev.bytecodec.bench.feature;

import com.fasterxml.jackson.databind.JsonMappingException;
import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.DecodeException;
import dev.bytecodec.Problem;
import dev.bytecodec.Result;
import dev.bytecodec.bench.contender.Binding;
import dev.bytecodec.bench.contender.Contenders;
import dev.bytecodec.bench.model.Order;
import dev.bytecodec.bench.workload.OrderMessages;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.core.JacksonException;

/** Refusing order messages that have one fault each. A refusal must name the place of the fault. */
final class RejectFeatures {
  private RejectFeatures() {}

  static List<Feature> all() {
    Entrant trying =
        Entrant.of(
            Contenders.SUBJECT,
            () -> {
              Codec<Order> codec = Codecs.get(Order.class);
              return codec::tryDecode;
            });
    return List.of(
        reject("reject-decode", "`decode`", catching(Contenders.SUBJECT)),
        reject("reject-try", "`tryDecode`", trying));
  }

  private static Feature reject(String name, String method, Entrant subject) {
    return new Feature(
        name,
        Suite.ERRORS,
        method + " refusing an order with a word for a quantity, beside Jackson's exception.",
        OrderMessages::faulty,
        () -> Collections.nCopies(OrderMessages.faulty().size(), OrderMessages.FAULT),
        RejectFeatures::place,
        List.of(subject, catching("jackson2"), catching("jackson3")));
  }

  /** Returns an entrant whose result is the exception that a contender throws. */
  private static Entrant catching(String contender) {
    return Entrant.of(
        contender,
        () -> {
          Binding.Decoder<?> decoder = Contenders.named(contender).bind(Order.class).decoder();
          return message -> {
            try {
              return decoder.decode(message);
            } catch (IOException | RuntimeException refusal) {
              return refusal;
            }
          };
        });
  }

  /** Returns the JSON Pointers that a refusal names, and any other result as it is. */
  private static Object place(Object result) {
    if (result instanceof DecodeException thrown) {
      return pointers(thrown.problems());
    } else if (result instanceof Result<?> returned) {
      return pointers(returned.problems());
    } else if (result instanceof JsonMappingException thrown) {
      return pointer(
          thrown.getPath().stream()
              .map(step -> step.getIndex() < 0 ? step.getFieldName() : "" + step.getIndex()));
    } else if (result instanceof JacksonException thrown) {
      return pointer(
          thrown.getPath().stream()
              .map(step -> step.getIndex() < 0 ? step.getPropertyName() : "" + step.getIndex()));
    }
    return result;
  }

  private static String pointers(List<Problem> problems) {
    return problems.stream().map(Problem::pointer).collect(Collectors.joining(", "));
  }

  private static String pointer(Stream<String> steps) {
    return steps.collect(Collectors.joining("/", "/", ""));
  }
}
