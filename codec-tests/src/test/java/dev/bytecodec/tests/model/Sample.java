package dev.bytecodec.tests.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A Java value with its wire form. */
record Sample(@Nullable Object value, Wire wire) {
  /** Returns the entries of a value that is written as an object. */
  List<Wire.Entry> entries() {
    return ((Wire.Entries) wire).entries();
  }

  /** Returns a sample that is a part of an object. */
  static Sample part(@Nullable Object value, List<Wire.Entry> entries) {
    return new Sample(value, new Wire.Entries(entries, false));
  }
}
