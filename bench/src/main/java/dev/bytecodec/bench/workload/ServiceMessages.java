package dev.bytecodec.bench.workload;

import dev.bytecodec.bench.model.service.Accounts;
import dev.bytecodec.bench.model.service.Billing;
import dev.bytecodec.bench.model.service.Catalog;
import dev.bytecodec.bench.model.service.Logistics;
import dev.bytecodec.bench.model.service.Operations;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes messages of fifty types in turn. A field's type and name decide what its values are like.
 */
final class ServiceMessages extends ShopMessages {
  static final List<Class<?>> TYPES =
      Stream.of(Accounts.class, Billing.class, Catalog.class, Logistics.class, Operations.class)
          .flatMap(group -> Stream.of(group.getClasses()))
          .filter(type -> !type.isEnum())
          .sorted(Comparator.comparing(Class::getSimpleName))
          .toList();

  private static final List<String> RARE_WORDS = List.of("\\\"new\\\"", "end.\\n", "東京", "заказ");

  private int made;

  private ServiceMessages() {
    super(Arrangement.DECLARED);
  }

  static List<byte[]> inTurn() {
    ServiceMessages maker = new ServiceMessages();
    return messages(() -> maker.value(TYPES.get(maker.made++ % TYPES.size()), ""));
  }

  private String value(Type type, String name) {
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      return generic.getRawType() == List.class
          ? several("[", 4, i -> value(arguments[0], name), "]")
          : several("{", 4, i -> member(word() + i, value(arguments[1], name)), "}");
    }
    Class<?> plain = (Class<?>) type;
    if (plain.isArray()) {
      return several("[", 10, i -> value(plain.getComponentType(), name), "]");
    } else if (plain.isEnum()) {
      return "\"" + oneOf(Arrays.asList(plain.getEnumConstants())) + '"';
    } else if (plain == String.class) {
      return '"' + string(name) + '"';
    } else if (plain.isPrimitive()) {
      return primitive(plain, name);
    }
    return object(Stream.of(plain.getRecordComponents()).map(this::field).toArray(String[]::new));
  }

  private String field(RecordComponent field) {
    return member(field.getName(), value(field.getGenericType(), field.getName()));
  }

  private String several(String open, int most, IntFunction<String> part, String close) {
    return IntStream.range(0, between(1, most))
        .mapToObj(part)
        .collect(Collectors.joining(",", open, close));
  }

  private String primitive(Class<?> type, String name) {
    // Each field keeps to a magnitude of its own.
    int most = (int) Math.pow(10, 1 + name.length() % 5);
    if (type == boolean.class) {
      return String.valueOf(values.nextInt(4) == 0);
    } else if (type == int.class) {
      return String.valueOf(values.nextInt(most));
    } else if (type == long.class) {
      return String.valueOf(name.endsWith("At") ? millis() : values.nextInt(10_000 * most));
    }
    return name.endsWith("Price")
        ? amount(between(49, 150_000))
        : BigDecimal.valueOf(between(-90_000_000, 90_000_000), 6).toPlainString();
  }

  private String string(String name) {
    if (name.endsWith("Uuid")) {
      return new UUID(values.nextLong(), values.nextLong()).toString();
    } else if (name.endsWith("Token")) {
      return drawn(CAPITALS + SMALL_LETTERS + DIGITS, 32, 32);
    } else if (name.endsWith("Url")) {
      return "https://example.com/" + word() + "/" + drawn(DIGITS, 3, 8);
    } else if (name.equals("email")) {
      return word() + "@example.org";
    } else if (name.matches(".*Text|description|message|bio|title|userAgent")) {
      return several("", 12, i -> values.nextInt(40) == 0 ? oneOf(RARE_WORDS) : word(), "")
          .replace(',', ' ');
    }
    return drawn(SMALL_LETTERS, 2, 14);
  }

  private String word() {
    return drawn(SMALL_LETTERS, 2, 9);
  }
}
