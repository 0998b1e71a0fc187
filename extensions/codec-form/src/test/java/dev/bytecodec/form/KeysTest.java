package dev.bytecodec.form;

import static dev.bytecodec.form.Forms.REGISTRY;
import static dev.bytecodec.form.Forms.assertReads;
import static dev.bytecodec.form.Forms.assertWrites;
import static dev.bytecodec.form.Forms.problems;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bytecodec.EncodeException;
import dev.bytecodec.annotation.Alias;
import dev.bytecodec.annotation.Flatten;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.Required;
import dev.bytecodec.annotation.Tuple;
import dev.bytecodec.value.Value;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Repeated and nested keys, as each kind of producer spells them. */
class KeysTest {
  record Ids(@Alias("ids") List<Integer> id) {}

  @Test
  void listsOfScalars() {
    assertWrites(Ids.class, new Ids(List.of(1, 2)), "id=1&id=2");
    assertWrites(Ids.class, new Ids(List.of(1)), "id=1");
    assertWrites(Ids.class, new Ids(List.of()), "");
    assertReads(
        new Ids(List.of(1, 2)),
        "id=1&x=9&ids=2",
        "id[]=1&id%5b%5d=2",
        "id[]=&id[]=1&id[]=2",
        "id[1]=2&id[0]=1",
        "id.0=1&id.1=2");
    assertReads(new Ids(List.of()), "id=", "id[]");
  }

  @Test
  void anIndexOnlyOrders() {
    assertReads(new Ids(List.of(1, 2, 3)), "id[2147483647]=2&id[9]=1&id[" + "9".repeat(99) + "]=3");
    assertThat(problems(Ids.class, "id[0]=1&id[0]=2")).containsExactly("DUPLICATE_FIELD $.id[0] 9");
  }

  record Insisting(@Required List<String> all, Optional<List<String>> some) {}

  @Test
  void anEmptyListIsWrittenWhereAbsenceMeansOtherwise() {
    assertWrites(Insisting.class, new Insisting(List.of(), Optional.of(List.of())), "all[]&some[]");
    assertWrites(Insisting.class, new Insisting(List.of(""), Optional.empty()), "all=");
    assertThat(problems(Insisting.class, "")).containsExactly("MISSING_FIELD $.all 1");
  }

  record Line(String sku, int count) {}

  record Cart(List<Line> lines, Map<String, Line> saved) {}

  @Test
  void listsAndMapsOfObjects() {
    Cart cart =
        new Cart(List.of(new Line("a", 1), new Line("b", 2)), Map.of("x.y", new Line("c", 3)));
    String saved = "&saved[x.y][sku]=c&saved[x.y][count]=3";
    assertWrites(
        Cart.class,
        cart,
        "lines[0][sku]=a&lines[0][count]=1&lines[1][sku]=b&lines[1][count]=2" + saved);
    assertReads(
        cart,
        "lines[][sku]=a&lines[][count]=1&lines[][sku]=b&lines[][count]=2" + saved,
        "lines[0].sku=a&lines[1].sku=b&lines[1].count=2&lines[0].count=1"
            + "&saved['x.y'].sku=c&saved[x.y].count=3");
    assertThat(problems(Cart.class, "lines[0][sku]=a&lines[1][count]=x&saved=1"))
        .containsExactlyInAnyOrder(
            "MISSING_FIELD $.lines[0].count 1",
            "MISSING_FIELD $.lines[1].sku 17",
            "INVALID_TYPE $.lines[1].count 17",
            "INVALID_TYPE $.saved 35");
  }

  record Range(Optional<Integer> min, Optional<Integer> max) {}

  record Search(Range price, Optional<Range> size) {}

  @Test
  void emptyObjects() {
    Range open = new Range(Optional.empty(), Optional.empty());
    assertWrites(Search.class, new Search(open, Optional.empty()), "");
    assertWrites(Search.class, new Search(open, Optional.of(open)), "size=");
  }

  record Hook(
      @Rename("hub.mode") String mode,
      @Rename("page[size]") int size,
      @Flatten Map<String, String> rest) {}

  @Test
  void aNameMayHaveDotsAndBrackets() {
    assertWrites(
        Hook.class,
        new Hook("on", 5, Map.of("mode.x[1]", "y")),
        "hub.mode=on&page[size]=5&mode.x[1]=y");
  }

  record Owner(Line line, @Flatten Map<String, String> rest) {}

  @Test
  void aKeyThatWouldJoinAFieldIsRefused() {
    Owner owner = new Owner(new Line("a", 1), Map.of("line[note]", "x"));
    assertThatThrownBy(() -> REGISTRY.get(Owner.class).encode(owner))
        .isInstanceOf(EncodeException.class)
        .hasMessageContaining("a form cannot hold");
  }

  @Tuple
  record Point(int x, int y) {}

  record Pin(Point at) {}

  @Test
  void aTupleHasNoGaps() {
    assertWrites(Pin.class, new Pin(new Point(1, 2)), "at[0]=1&at[1]=2");
    assertReads(new Pin(new Point(1, 2)), "at=1&at=2");
    assertThat(problems(Pin.class, "at[1]=1&at[2]=2")).containsExactly("INVALID_TYPE $.at 1");
  }

  @Test
  void aTreeFollowsBracketsAlone() {
    assertThat(REGISTRY.get(Value.class).decode("a.b=1&c[d][]=x&e=1&e=07&f[3]=&g"))
        .hasToString(
            "{\"a.b\":1,\"c\":{\"d\":[\"x\"]},\"e\":[1,\"07\"],\"f\":{\"3\":\"\"},\"g\":null}");
  }

  @Test
  void depthIsLimited() {
    assertThat(problems(Ids.class, "x" + "[a]".repeat(100_000) + "=1"))
        .singleElement()
        .asString()
        .startsWith("LIMIT_EXCEEDED");
  }
}
