package dev.bytecodec.tests.schema;

import dev.bytecodec.annotation.Alias;
import dev.bytecodec.annotation.Case;
import dev.bytecodec.annotation.Coerce;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.DenyUnknown;
import dev.bytecodec.annotation.Flatten;
import dev.bytecodec.annotation.IgnoreCase;
import dev.bytecodec.annotation.LastWins;
import dev.bytecodec.annotation.Other;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.RenameAll;
import dev.bytecodec.annotation.Required;
import dev.bytecodec.annotation.Skip;
import dev.bytecodec.annotation.Tagged;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.annotation.Tuple;
import dev.bytecodec.annotation.Untagged;
import dev.bytecodec.annotation.With;
import dev.bytecodec.spi.Adapter;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.Encoder;
import dev.bytecodec.spi.TypeToken;
import dev.bytecodec.value.ArrayValue;
import dev.bytecodec.value.NumberValue;
import dev.bytecodec.value.ObjectValue;
import dev.bytecodec.value.Patch;
import dev.bytecodec.value.RawValue;
import dev.bytecodec.value.StringValue;
import dev.bytecodec.value.Text;
import dev.bytecodec.value.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Types that between them use every feature that bears on what is decoded. */
@SuppressWarnings("ArrayRecordComponent") // The records are never compared.
final class Model {
  private Model() {}

  record Numbers(
      byte b, short s, int i, long l, double d, BigInteger big, BigDecimal exact, boolean flag) {}

  record Absent(
      @Nullable String a,
      Optional<Point> b,
      OptionalInt c,
      Patch<String> d,
      @Default("7") int e,
      @Required Optional<String> f,
      @Default List<@Nullable Integer> g,
      @Nullable State h) {}

  record Point(int x, int y) {}

  enum State {
    ON,
    @Alias("disabled")
    OFF
  }

  @IgnoreCase
  enum Mode {
    FAST,
    @Rename("a.b")
    DOTTED,
    @Rename("Up")
    UP,
    @Rename("uP")
    UP_TOO
  }

  enum Open {
    KNOWN,
    @Other
    UNKNOWN
  }

  @DenyUnknown
  @RenameAll(Case.SNAKE)
  record Keys(
      @Alias({"n", "nick"}) String userName,
      @Alias("m") @Nullable Mode mode,
      @Nullable Open open,
      @Skip(Skip.Direction.DECODE) int shown,
      @Skip(Skip.Direction.ENCODE) @Default int secret,
      @Skip int hidden) {}

  @LastWins
  record Repeats(@Alias("b") int a) {}

  @IgnoreCase
  @DenyUnknown
  record Caseless(
      @Alias("label") String kind,
      @Rename("Ab") @Default int one,
      @Rename("aB") @Default boolean two,
      @Flatten @Nullable Exact exact) {}

  record Exact(@Rename("KIND") int loud, @Alias("q") int p) {}

  record Maps(
      @Default Map<Long, State> byId,
      @Default Map<State, int[]> byState,
      @Default Map<Boolean, Set<String>> byFlag,
      @Default Map<Id, Point> byWrapped,
      @Default Map<Double, Boolean> byNumber,
      @Default Map<UUID, Integer> byUuid) {}

  @Transparent
  record Id(long value) {}

  @Tuple
  record Row(int a, @Nullable String b, Point c, @Default("1") int d, @Skip int e) {}

  record Tree<T>(T value, @Default List<Tree<T>> children) {}

  record Forest(Tree<Integer> numbers, Optional<Tree<String>> words) {}

  record Dynamic(
      Value any,
      RawValue raw,
      Object plain,
      ObjectValue object,
      ArrayValue array,
      NumberValue number,
      StringValue string,
      Text text,
      List<Object> list) {}

  @Coerce
  record Sloppy(
      long n,
      double d,
      boolean flag,
      String s,
      List<Point> points,
      Map<String, String> map,
      @Coerce(nulls = {"n/a", ""}) Optional<Double> maybe,
      @Coerce(emptyObjects = true) long[] array,
      @Coerce(emptyObjects = true) Map<String, Boolean> flags) {}

  record Money(long cents) {}

  static final class MoneyAsPoint implements Adapter<Money> {
    @Override
    public Money decode(Decoder in) {
      return new Money(in.read(Point.class).x());
    }

    @Override
    public void encode(Encoder out, Money value) {
      out.write(Point.class, new Point((int) value.cents(), 0));
    }

    @Override
    public TypeToken<?> wireType() {
      return TypeToken.of(Point.class);
    }
  }

  static final class Bean {
    public int id;
    @Default public String name = "none";

    @With(MoneyAsPoint.class)
    public @Nullable Money price;

    public @Nullable Id ref;
  }

  sealed interface External {
    @Alias("Colour")
    record Rgb(int r) implements External {}

    @Tuple
    record Hsv(int h, int s) implements External {}

    @Transparent
    record Grey(int level) implements External {}

    record Clear() implements External {}
  }

  @IgnoreCase
  sealed interface ExternalOpen {
    record One(int x) implements ExternalOpen {}

    record None() implements ExternalOpen {}

    @Other
    record Unknown(String name, Value body) implements ExternalOpen {}
  }

  sealed interface ExternalOrText {
    record One(int x) implements ExternalOrText {}

    @Untagged
    @Transparent
    record Free(String text) implements ExternalOrText {}
  }

  @Tagged(tag = "type", ifAbsent = Internal.Circle.class)
  @DenyUnknown
  sealed interface Internal {
    @Alias("round")
    record Circle(int r) implements Internal {}

    record Group(List<Internal> parts) implements Internal {}

    @Other
    record Unknown(String type, RawValue whole) implements Internal {}
  }

  @Tagged(tag = "v", kind = Tagged.Kind.INTEGER)
  sealed interface Versioned {
    @Rename("1")
    record First(int x) implements Versioned {}

    @Rename("2")
    record Second(String x) implements Versioned {}

    @Untagged
    record Legacy(boolean x) implements Versioned {}

    @Untagged
    @Transparent
    record Bare(int x) implements Versioned {}
  }

  @Tagged(tag = "ok", kind = Tagged.Kind.BOOLEAN)
  @IgnoreCase
  sealed interface Outcome {
    @Rename("true")
    record Good(int value) implements Outcome {}

    @Rename("false")
    record Bad(String error) implements Outcome {}
  }

  @Tagged(tag = "t", content = "c")
  sealed interface Adjacent {
    @Transparent
    record Grey(int level) implements Adjacent {}

    record Rgb(int r) implements Adjacent {}

    record Clear() implements Adjacent {}

    @Other
    record Unknown() implements Adjacent {}

    @Untagged
    @Transparent
    record Loose(List<Value> all) implements Adjacent {}
  }

  @Tagged(tag = "t", content = "c", ifAbsent = AdjacentDefault.Grey.class)
  @DenyUnknown
  @IgnoreCase
  sealed interface AdjacentDefault {
    @Transparent
    record Grey(int level) implements AdjacentDefault {}

    record Clear() implements AdjacentDefault {}

    @Untagged
    record Odd(String t) implements AdjacentDefault {}
  }

  @Untagged
  sealed interface Reply {
    record Found(int id, String name) implements Reply {}

    record Failed(String error) implements Reply {}
  }

  @Untagged
  sealed interface Scalar {
    @Transparent
    record Whole(byte n) implements Scalar {}

    @Transparent
    record Many(List<Scalar> all) implements Scalar {}

    @Transparent
    record Nothing() implements Scalar {}
  }

  record Catching(int id, @Flatten Optional<Point> at, @Flatten Map<Long, String> rest) {}

  @DenyUnknown
  record Mixed(int id, @Flatten Outcome outcome, @Flatten Optional<External> paint) {}

  @Tagged(tag = "v", kind = Tagged.Kind.INTEGER)
  sealed interface Step {
    @Rename("1")
    record First(int x) implements Step {}

    @Rename("2")
    record Second() implements Step {}
  }

  record Inner(int depth, @Flatten Step step) {}

  record Nested(int key, @Flatten @Nullable Inner inner, @Flatten Optional<Reply> reply) {}

  @Tagged(tag = "t", content = "c")
  sealed interface Pair {
    @Transparent
    record Grey(int level) implements Pair {}

    record Clear() implements Pair {}
  }

  @Tagged(tag = "type", ifAbsent = Figure.Circle.class)
  sealed interface Figure {
    record Circle(int r) implements Figure {}

    record Group(List<Figure> parts) implements Figure {}
  }

  @Tagged(tag = "v", kind = Tagged.Kind.INTEGER)
  sealed interface Revised {
    @Rename("1")
    record First(int x) implements Revised {}

    @Untagged
    record Legacy(boolean x) implements Revised {}
  }

  record Fallbacks(int id, @Flatten Optional<Figure> figure, @Flatten @Nullable Revised revised) {}

  record Beside(int id, @Flatten Optional<Pair> pair) {}
}
