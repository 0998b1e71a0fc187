package dev.bytecodec.bytebuddy.inspect.declaration;

import dev.bytecodec.bytebuddy.inspect.reflect.Property;
import dev.bytecodec.bytebuddy.shape.Absence;
import dev.bytecodec.bytebuddy.shape.Affixes;
import dev.bytecodec.bytebuddy.shape.Omission;
import dev.bytecodec.bytebuddy.shape.StructField;
import dev.bytecodec.internal.engine.JavaType;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One field of an object. A reader fills in what differs from a required field that is read and
 * written. What is not explained here means what it does in {@link StructField}.
 */
public final class FieldDeclaration {
  /** The Java members that stand for it. */
  public final Property property;

  /** What the reader found wrong. It is reported with the field's other faults, in field order. */
  public final List<String> faults = new ArrayList<>();

  /** What the place of a fault calls it. */
  public String label;

  public String name;
  public List<String> aliases = List.of();
  public JavaType type;
  public @Nullable Member getter;
  public @Nullable Member setter;
  public boolean decoded = true;
  public boolean encoded = true;
  public boolean flattened;
  public @Nullable Affixes affixes;
  public Omission omission = Omission.NEVER;

  /** What it holds when it is absent, before any mapping and constraints. */
  public Absence absence = Absence.REQUIRED;

  /** The text that it is read from when it is absent, in place of {@link #absence}. */
  public @Nullable String defaultText;

  /** Whether a constraint that refuses null also refuses its absence. */
  public boolean absenceCountsAsNull;

  /** Whether null is read as zero or false, if it is a primitive. */
  public boolean zeroIfNull;

  /** The static method that its value goes through once it is read, if any. */
  public @Nullable Method mapping;

  /** Makes a field that is named as its property. */
  public FieldDeclaration(Property property, JavaType type) {
    this.property = property;
    this.label = property.name;
    this.name = property.name;
    this.type = type;
  }
}
