package dev.bytecodec.flink;

import org.apache.flink.api.common.typeinfo.TypeInformation;

/** A type that Flink treats as one field, and that cannot be a key. */
abstract class OpaqueTypeInfo<T> extends TypeInformation<T> {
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
