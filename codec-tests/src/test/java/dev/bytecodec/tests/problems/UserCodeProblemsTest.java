package dev.bytecodec.tests.problems;

import static dev.bytecodec.tests.support.Samples.assertProblems;
import static dev.bytecodec.tests.support.Samples.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codecs;
import dev.bytecodec.Limits;
import dev.bytecodec.Problem;
import dev.bytecodec.Result;
import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.With;
import dev.bytecodec.spi.Adapter;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.Encoder;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.tests.golden.Structs;
import dev.bytecodec.tests.support.Samples;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What creators, setters and adapters refuse joins the list, and they never see a bad value. */
class UserCodeProblemsTest {
  record Order(Structs.Money price, Structs.Email buyer, int count) {
    Order {
      if (price == null || buyer == null || count == 0) {
        throw new IllegalArgumentException("nothing is ordered");
      }
    }
  }

  static class Page {
    public int count;

    public int getFrom() {
      return 0;
    }

    public void setFrom(int from) {
      throw new IllegalArgumentException("from " + from);
    }

    public int getTo() {
      return 0;
    }

    public void setTo(int to) {
      throw new IllegalArgumentException("to " + to);
    }
  }

  record Point(int x, int y) {}

  /** Takes what is no point for the origin. */
  static final class Forgiving extends PointAdapter {
    @Override
    public Point decode(Decoder in) {
      try {
        return in.read(Point.class);
      } catch (ReadFailure failure) {
        return new Point(0, 0);
      }
    }
  }

  /** Says in its own words that a value is no point. */
  static final class Rewording extends PointAdapter {
    @Override
    public Point decode(Decoder in) {
      try {
        return in.read(Point.class);
      } catch (ReadFailure failure) {
        throw in.invalidValue("this is no point");
      }
    }
  }

  abstract static class PointAdapter implements Adapter<Point> {
    @Override
    public void encode(Encoder out, Point value) {
      out.write(Point.class, value);
    }
  }

  record Forgiven(@With(Forgiving.class) Point point, int z) {}

  record Reworded(@With(Rewording.class) Point point, int z) {}

  @Test
  void eachCreatorIsHeardButNoneIsCalledAboveAProblem() {
    List<Problem> problems =
        assertProblems(
            Codecs.get(Order[].class),
            json(
                "[{'price':{'cents':1,'currency':'euro'},'buyer':'nope','count':''},{'price':{'cents':1,'currency':'EUR'},'buyer':'@','count':0},{'price':{'cents':'','currency':''},'buyer':1}]"),
            "INVALID_VALUE $[0].price",
            "INVALID_VALUE $[0].buyer",
            "INVALID_TYPE $[0].count",
            "INVALID_VALUE $[1]",
            "INVALID_TYPE $[2].price.cents",
            "INVALID_TYPE $[2].buyer",
            "MISSING_FIELD $[2].count");
    assertThat(problems.get(0).code()).isEqualTo("currency");
    assertThat(problems.get(0).message()).isEqualTo("a currency has three letters");
    assertThat(problems.get(1).cause())
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("no @ in nope");
  }

  @Test
  void aSetterIsBlamedAtItsField() {
    assertProblems(
        Codecs.get(Structs.Bean[].class),
        json("[{'title':'!','count':1},{'count':'','title':''}]"),
        "INVALID_VALUE $[0].title",
        "INVALID_TYPE $[1].count");
  }

  @Test
  void everySetterThatRefusesIsHeard() {
    assertProblems(
        Codecs.get(Page.class),
        json("{'count':1,'from':1,'to':2}"),
        "INVALID_VALUE $.from",
        "INVALID_VALUE $.to");
  }

  @Test
  void aKeysCreatorIsHeardForEachKey() {
    assertProblems(
        Codecs.get(new TypeRef<Map<Structs.Email, Integer>>() {}),
        json("{'a':1,'b':''}"),
        "INVALID_VALUE $.a",
        "INVALID_VALUE $.b",
        "INVALID_TYPE $.b");
  }

  @Test
  void anAdapterPassesOnEveryProblemOfTheTypeThatItReads() {
    assertProblems(
        Codecs.get(Structs.Topics[].class),
        json("[{'a':[1,'',2]},{},{'a':[],'b':[]},7]"),
        "INVALID_TYPE $[0].a[0]",
        "INVALID_TYPE $[0].a[2]",
        "INVALID_VALUE $[1]",
        "UNKNOWN_FIELD $[2].b",
        "INVALID_TYPE $[3]");
  }

  @Test
  void whatAnAdapterForgivesIsNotReported() {
    assertProblems(
        Codecs.get(Forgiven.class), json("{'point':{'x':''},'z':''}"), "INVALID_TYPE $.z");
  }

  @Test
  void whatAnAdapterForgivesDoesNotFillTheList() {
    Result<Forgiven> result =
        Codecs.builder()
            .limits(Limits.defaults().withMaxProblems(1))
            .build()
            .get(Forgiven.class)
            .tryDecode(json("{'z':'','point':{}}"));
    assertThat(Samples.places(result.problems())).containsExactly("INVALID_TYPE $.z");
    assertThat(result.isTruncated()).isFalse();
  }

  @Test
  void whatAnAdapterRewordsIsReportedOnce() {
    assertProblems(
        Codecs.get(Reworded.class),
        json("{'point':{'x':''},'z':''}"),
        "INVALID_VALUE $.point",
        "INVALID_TYPE $.z");
  }

  @Test
  void anAdapterCannotForgiveASyntaxError() {
    assertProblems(
        Codecs.get(Forgiven.class),
        json("{'z':'','point':{'x':1,}}"),
        "INVALID_TYPE $.z",
        "SYNTAX $.point");
  }

  @Test
  void adaptersHaveTheCallersStateOnTheSecondReadingToo() {
    Adapter<Point> scaled =
        new PointAdapter() {
          @Override
          public Point decode(Decoder in) {
            return new Point(in.readInt() * in.state(Integer.class), 0);
          }
        };
    assertProblems(
        Codecs.builder().adapter(Point.class, scaled).build().get(Point[].class).withState(2),
        json("['',1,'']"),
        "INVALID_TYPE $[0]",
        "INVALID_TYPE $[2]");
  }
}
