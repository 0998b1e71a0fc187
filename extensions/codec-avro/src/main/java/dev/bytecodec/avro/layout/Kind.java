package dev.bytecodec.avro.layout;

/** What a {@link Node} is. Those without words are Avro's types of the same names. */
public enum Kind {
  NULL,
  BOOLEAN,
  INT,
  LONG,
  FLOAT,
  DOUBLE,
  STRING,
  BYTES,
  FIXED,
  ENUM,
  RECORD,
  ARRAY,
  MAP,
  UNION,
  /** A record that is seen as a sequence. */
  TUPLE,
  /** An int or long that counts a unit of time. */
  TIME,
  /** The digits of a decimal with a fixed scale, as bytes or fixed. */
  DECIMAL,
  /** Bytes that hold digits and a scale. */
  BIG_DECIMAL,
  /** The 16 bytes of a UUID. */
  UUID,
  /** The tag of a variant, which follows from the union's index and has no bytes. */
  TAG,
  /** The branch of a union that says that its field is not there. */
  ABSENT,
  /** A value that can be skipped, and is a problem to read. */
  REFUSED
}
