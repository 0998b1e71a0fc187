package dev.bytecodec.kafka;

record Item(String sku, int quantity) {
  static final Item ONE = new Item("A-1", 2);
  static final String JSON = "{\"sku\":\"A-1\",\"quantity\":2}";
  static final String TWO_PROBLEMS = "{\"quantity\":2.5}";
}
