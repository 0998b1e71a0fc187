package dev.bytecodec.tests.properties;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.jspecify.annotations.Nullable;

/** A message with most kinds of field, which Jackson binds too without any module. */
record Shipment(
    long id,
    String title,
    boolean urgent,
    double weight,
    float ratio,
    BigDecimal price,
    BigInteger serial,
    UUID key,
    DayOfWeek day,
    @Nullable String note,
    List<Line> lines,
    Map<String, List<Integer>> stock,
    Map<Long, String> labels) {
  record Line(String sku, short count, @Nullable Line part) {}

  static Arbitrary<Shipment> any() {
    return Arbitraries.randomValue(Shipment::random);
  }

  private static Shipment random(Random random) {
    Scalars scalars = new Scalars(random);
    List<Line> lines = new ArrayList<>();
    Map<String, List<Integer>> stock = new LinkedHashMap<>();
    Map<Long, String> labels = new LinkedHashMap<>();
    for (int i = random.nextInt(4); i > 0; i--) {
      lines.add(line(random, scalars));
      stock.put(scalars.text(), random.ints(random.nextInt(4)).boxed().toList());
      labels.put(scalars.whole(), scalars.text());
    }
    return new Shipment(
        scalars.whole(),
        scalars.text(),
        random.nextBoolean(),
        scalars.finiteDouble(),
        scalars.finiteFloat(),
        scalars.decimal(),
        scalars.decimal().unscaledValue(),
        new UUID(random.nextLong(), random.nextLong()),
        DayOfWeek.of(1 + random.nextInt(7)),
        random.nextBoolean() ? null : scalars.text(),
        lines,
        stock,
        labels);
  }

  private static Line line(Random random, Scalars scalars) {
    return new Line(
        scalars.text(),
        (short) scalars.whole(),
        random.nextInt(3) > 0 ? null : line(random, scalars));
  }
}
