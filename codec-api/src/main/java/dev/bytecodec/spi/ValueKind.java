package dev.bytecodec.spi;

/** The kinds of value that a self-describing format tells apart before it reads one. */
public enum ValueKind {
  /** Null. */
  NULL,
  /** True or false. */
  BOOLEAN,
  /** A number written without a fraction or an exponent, of any size. */
  INTEGER,
  /** Any other number, even if its value is whole. */
  DECIMAL,
  /** Text. */
  STRING,
  /** A native byte string. JSON has none: it writes bytes as text. */
  BYTES,
  /** A sequence of values. */
  SEQUENCE,
  /** Keys with values. */
  MAP
}
