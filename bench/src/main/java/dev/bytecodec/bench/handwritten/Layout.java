package dev.bytecodec.bench.handwritten;

/** The text before each value of a minified order whose keys are in declared order. */
final class Layout {
  static final Literal ID = Literal.of("{\"id\":");
  static final Literal REFERENCE = Literal.of(",\"reference\":\"");
  static final Literal STATUS = Literal.of(",\"status\":");
  static final Literal CREATED_AT = Literal.of(",\"createdAt\":");
  static final Literal EXPRESS = Literal.of(",\"express\":");
  static final Literal CUSTOMER = Literal.of(",\"customer\":");
  static final Literal CURRENCY = Literal.of(",\"currency\":\"");
  static final Literal ITEMS = Literal.of(",\"items\":");
  static final Literal TOTAL = Literal.of(",\"total\":");
  static final Literal NAME = Literal.of(",\"name\":\"");
  static final Literal EMAIL = Literal.of(",\"email\":\"");
  static final Literal COUNTRY = Literal.of(",\"country\":\"");
  static final Literal SKU = Literal.of("{\"sku\":\"");
  static final Literal QUANTITY = Literal.of(",\"quantity\":");
  static final Literal PRICE = Literal.of(",\"price\":");

  /** Values that are fixed text too. */
  static final Literal TRUE = Literal.of("true");

  static final Literal FALSE = Literal.of("false");

  private Layout() {}
}
