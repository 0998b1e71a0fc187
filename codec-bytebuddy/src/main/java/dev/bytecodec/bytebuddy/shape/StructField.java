package dev.bytecodec.bytebuddy.shape;

import java.lang.annotation.Annotation;
import java.lang.reflect.Member;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One field of a struct.
 *
 * @param name its name on the wire
 * @param aliases more names that it is read under
 * @param shape the shape of its value
 * @param decoded whether it is read from the input
 * @param encoded whether it is written to the output
 * @param flattened whether its entries stand in the struct's own object
 * @param access how its value gets in and out of the struct
 * @param absence what it holds when it is not read
 * @param omission when it is not written
 * @param annotations those of its Java members, for formats that have their own
 * @param affixes what stands around its keys, if a dialect flattens it
 */
public record StructField(
    String name,
    List<String> aliases,
    Shape shape,
    boolean decoded,
    boolean encoded,
    boolean flattened,
    Access access,
    Absence absence,
    Omission omission,
    List<Annotation> annotations,
    @Nullable Affixes affixes) {

  /** Makes one without affixes. */
  public StructField(
      String name,
      List<String> aliases,
      Shape shape,
      boolean decoded,
      boolean encoded,
      boolean flattened,
      Access access,
      Absence absence,
      Omission omission,
      List<Annotation> annotations) {
    this(
        name,
        aliases,
        shape,
        decoded,
        encoded,
        flattened,
        access,
        absence,
        omission,
        annotations,
        null);
  }

  /**
   * How the value of a field gets in and out of its struct.
   *
   * @param getter the Java field or method that gives it, if any does
   * @param setter the Java field or method that takes it, unless the creator does
   * @param parameter its place among the creator's parameters, or -1
   */
  public record Access(@Nullable Member getter, @Nullable Member setter, int parameter) {
    /** The value is the object itself. */
    public static final Access ITSELF = new Access(null, null, 0);

    /** The value goes nowhere. */
    public static final Access NONE = new Access(null, null, -1);
  }

  /** Returns a required field that is read and written. */
  public static StructField required(String name, Shape shape, Access access) {
    return new StructField(
        name,
        List.of(),
        shape,
        true,
        true,
        false,
        access,
        Absence.REQUIRED,
        Omission.NEVER,
        List.of());
  }

  /** Returns this field under another name alone. */
  public StructField renamed(String newName) {
    return renamed(newName, List.of());
  }

  /** Returns this field under other names. */
  public StructField renamed(String newName, List<String> newAliases) {
    return new StructField(
        newName,
        newAliases,
        shape,
        decoded,
        encoded,
        flattened,
        access,
        absence,
        omission,
        annotations);
  }

  /** Returns this field with other rules for being left out. */
  public StructField leftOut(Absence newAbsence, Omission newOmission) {
    return new StructField(
        name,
        aliases,
        shape,
        decoded,
        encoded,
        flattened,
        access,
        newAbsence,
        newOmission,
        annotations,
        affixes);
  }

  /** Returns whether the field is read or written. */
  public boolean isOnWire() {
    return decoded || encoded;
  }
}
