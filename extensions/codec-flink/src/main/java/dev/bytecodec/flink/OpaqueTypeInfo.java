package dev.bytecodec.flink;

import dev.bytecodec.flink.version.AnyFlinkTypeInfo;

/** A type that Flink treats as one field, and that a key expression cannot name. */
abstract class OpaqueTypeInfo<T> extends AnyFlinkTypeInfo<T> {
  private static final long serialVersionUID = 1L;

  @Override
  public boolean isBasicType() {
    return false;
  }

  @Override
  public boolean isTupleType() {
    return false;
  }

  @Override
  public int getArity() {
    return 1;
  }

  @Override
  public int getTotalFields() {
    return 1;
  }

  /** Returns false: equal values, such as sets in two orders, need not have equal bytes. */
  @Override
  public boolean isKeyType() {
    return false;
  }

  @Override
  public boolean canEqual(Object other) {
    return getClass().isInstance(other);
  }
}
