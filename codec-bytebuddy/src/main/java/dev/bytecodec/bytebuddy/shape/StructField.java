package dev.bytecodec.bytebuddy.shape;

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
 * @param getter the Java field or method that gives its value, if any does
 * @param setter the Java field or method that takes its value, unless the creator does
 * @param parameter its place among the creator's parameters, or -1
 * @param absence what it holds when it is not read
 * @param omission when it is not written
 */
public record StructField(
    String name,
    List<String> aliases,
    Shape shape,
    boolean decoded,
    boolean encoded,
    @Nullable Member getter,
    @Nullable Member setter,
    int parameter,
    Absence absence,
    Omission omission) {}
