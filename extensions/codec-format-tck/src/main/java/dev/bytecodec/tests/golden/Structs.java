package dev.bytecodec.tests.golden;

import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.AfterDecode;
import dev.bytecodec.annotation.Alias;
import dev.bytecodec.annotation.Case;
import dev.bytecodec.annotation.Check;
import dev.bytecodec.annotation.Coerce;
import dev.bytecodec.annotation.Creator;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.DenyUnknown;
import dev.bytecodec.annotation.Flatten;
import dev.bytecodec.annotation.LastWins;
import dev.bytecodec.annotation.OmitIf;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.RenameAll;
import dev.bytecodec.annotation.Required;
import dev.bytecodec.annotation.Skip;
import dev.bytecodec.annotation.With;
import dev.bytecodec.spi.Adapter;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.Encoder;
import dev.bytecodec.spi.MapAccess;
import dev.bytecodec.spi.Violation;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Records and classes, with the annotations that shape them. */
@DenyUnknown
public record Structs(
    Named named,
    Defaults omitted,
    Defaults given,
    Place place,
    Bean bean,
    Money money,
    Email email,
    Topics topics,
    Sloppy sloppy,
    Box<Range> range) {

  @RenameAll(Case.KEBAB)
  @LastWins
  public record Named(String firstName, @Rename("$id") @Alias("key") int id, @Skip int cache) {}

  public record Defaults(
      @Default("20") @OmitIf(OmitIf.When.DEFAULT) int size,
      @Default @OmitIf(OmitIf.When.EMPTY) List<String> tags,
      @Required(message = "say null if there is no note") Optional<String> note) {}

  public record Geo(double lat, double lon) {}

  public record Place(int id, @Flatten Optional<Geo> geo, @Flatten Map<String, Long> rest) {}

  public static final class Bean {
    public int count;
    private String title = "";

    public String getTitle() {
      return title;
    }

    public void setTitle(String title) {
      if (title.contains("!")) {
        throw new IllegalArgumentException("no shouting");
      }
      this.title = title;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Bean that && count == that.count && title.equals(that.title);
    }

    @Override
    public int hashCode() {
      return title.hashCode() + count;
    }
  }

  public record Money(long cents, String currency) {
    @Creator
    static Money of(@Rename("cents") long cents, @Rename("currency") String currency) {
      if (currency.length() != 3) {
        throw new Violation("currency", "a currency has three letters");
      }
      return new Money(cents, currency);
    }
  }

  public record Email(String address) {
    @Creator(Creator.From.VALUE)
    static Email parse(String text) {
      if (!text.contains("@")) {
        throw new IllegalArgumentException("no @ in " + text);
      }
      return new Email(text);
    }
  }

  /** Its name is the key of its topics. */
  @With(TopicsAdapter.class)
  public record Topics(String name, List<String> topics) {}

  static final class TopicsAdapter implements Adapter<Topics> {
    private static final TypeRef<List<String>> NAMES = new TypeRef<>() {};

    @Override
    public Topics decode(Decoder in) {
      MapAccess map = in.readMap();
      String name = map.nextKey();
      if (name == null) {
        throw in.invalidValue("a sink needs a name");
      }
      return new Topics(name, map.value().read(NAMES));
    }

    @Override
    public void encode(Encoder out, Topics value) {
      out.writeMap().key(value.name()).write(NAMES, value.topics());
    }
  }

  @Coerce(nulls = "n/a", emptyObjects = true)
  public record Sloppy(
      int number,
      boolean flag,
      @AfterDecode("strip") String text,
      List<Geo> points,
      Optional<Double> reading) {
    static String strip(String text) {
      return text.strip();
    }
  }

  public record Box<T>(T content) {}

  @Check("isOrdered")
  public record Range(@Check("isNatural") int from, int to) {
    boolean isOrdered() {
      return from <= to;
    }

    static boolean isNatural(int value) {
      return value >= 0;
    }
  }

  static Structs sample() {
    Bean bean = new Bean();
    bean.count = 2;
    bean.setTitle("Tea");
    Geo geo = new Geo(1.5, -2.5);
    return new Structs(
        new Named("Ada", 1, 0),
        new Defaults(20, List.of(), Optional.empty()),
        new Defaults(5, List.of("a"), Optional.of("b")),
        new Place(1, Optional.of(geo), Map.of("floor", 3L)),
        bean,
        new Money(250, "EUR"),
        Email.parse("a@example.org"),
        new Topics("sink-1", List.of("a")),
        new Sloppy(5, true, "15", List.of(geo), Optional.empty()),
        new Box<>(new Range(1, 2)));
  }
}
