package dev.bytecodec.tests.golden;

import dev.bytecodec.annotation.Case;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.Flatten;
import dev.bytecodec.annotation.IgnoreCase;
import dev.bytecodec.annotation.Other;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.RenameAll;
import dev.bytecodec.annotation.Tagged;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.annotation.Tuple;
import dev.bytecodec.annotation.Untagged;
import dev.bytecodec.value.Value;
import java.util.List;

/** Each way to tell variants apart, with each form of variant that it allows. */
@Default
public record Variants(
    List<Paint> external,
    List<Adjacent> adjacent,
    List<Internal> internal,
    List<Loose> untagged,
    List<Versioned> byInteger,
    List<Outcome> byBoolean,
    List<Layer> flattened,
    List<Level> constants) {

  public sealed interface Paint {}

  @Tagged(tag = "t", content = "c")
  public sealed interface Adjacent {}

  @Tagged(tag = "type")
  @RenameAll(Case.SNAKE)
  public sealed interface Internal {}

  @Untagged({Rgb.class, Hsv.class, Grey.class, Real.class, Many.class, Clear.class})
  public sealed interface Loose {}

  public record Rgb(int r, int g, int b) implements Paint, Adjacent, Internal, Loose {}

  @Tuple
  public record Hsv(int h, int s, int v) implements Paint, Adjacent, Loose {}

  @Transparent
  public record Grey(int level) implements Paint, Adjacent, Loose {}

  public record Clear() implements Paint, Adjacent, Internal, Loose {}

  @Transparent
  public record Real(double value) implements Loose {}

  public record Many(List<Loose> all) implements Loose {}

  public record MixOf(Internal left, Internal right) implements Internal {}

  @Other
  public record Foreign(String name, Value content) implements Paint {}

  @Tagged(tag = "v", kind = Tagged.Kind.INTEGER, ifAbsent = First.class)
  public sealed interface Versioned {}

  @Rename("1")
  public record First(String name) implements Versioned {}

  @Rename("2")
  public record Second(List<String> names) implements Versioned {}

  @Tagged(tag = "ok", kind = Tagged.Kind.BOOLEAN)
  public sealed interface Outcome {}

  @Rename("true")
  public record Done(long id) implements Outcome {}

  @Rename("false")
  public record Failed(String error) implements Outcome {}

  @Untagged
  public record Pending(String ticket) implements Outcome {}

  public record Layer(int depth, @Flatten Internal fill, @Flatten Adjacent stroke) {}

  @IgnoreCase
  public enum Level {
    LOW,
    @Other
    UNKNOWN
  }

  static Variants sample() {
    Rgb rgb = new Rgb(1, 2, 3);
    Hsv hsv = new Hsv(4, 5, 6);
    Grey grey = new Grey(7);
    Clear clear = new Clear();
    return new Variants(
        List.of(rgb, hsv, grey, clear, new Foreign("Cmyk", Value.array(1))),
        List.of(rgb, hsv, grey, clear),
        List.of(rgb, new MixOf(clear, rgb)),
        List.of(rgb, hsv, grey, new Real(1.0), new Many(List.of(grey)), clear),
        List.of(new First("a"), new Second(List.of("b"))),
        List.of(new Done(1), new Failed("gone"), new Pending("t1")),
        List.of(new Layer(1, rgb, grey)),
        List.of(Level.LOW, Level.UNKNOWN));
  }
}
