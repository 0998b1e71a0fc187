package dev.bytecodec.flink.serializer;

import static java.util.concurrent.TimeUnit.MICROSECONDS;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.Limits;
import dev.bytecodec.annotation.Alias;
import dev.bytecodec.annotation.Check;
import dev.bytecodec.annotation.Coerce;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.DenyUnknown;
import dev.bytecodec.annotation.Epoch;
import dev.bytecodec.annotation.Flatten;
import dev.bytecodec.annotation.OmitIf;
import dev.bytecodec.annotation.TimePattern;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.annotation.Tuple;
import dev.bytecodec.annotation.With;
import dev.bytecodec.avro.annotation.AvroDecimal;
import dev.bytecodec.avro.annotation.AvroTime;
import dev.bytecodec.flink.Formats.AsAvro;
import dev.bytecodec.flink.Formats.AsCbor;
import dev.bytecodec.flink.Formats.AsJson;
import dev.bytecodec.flink.Formats.AsPrettyJson;
import dev.bytecodec.flink.Formats.AsSingleObject;
import dev.bytecodec.flink.Formats.AsToml;
import dev.bytecodec.flink.Formats.AsXml;
import dev.bytecodec.spi.Adapter;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.Encoder;
import dev.bytecodec.xml.annotation.XmlAttribute;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class FieldChangeTest {
  record Account(long credit, long debit) {}

  private static final Account ACCOUNT = new Account(100, 7);

  @Test
  void whatLeavesTheBytesAloneNeedsNoMigration() {
    record Aliased(@Alias("in") long credit, @Default("1") long debit) {}
    Upgrade.of(ACCOUNT, Account.class).staysAs(ACCOUNT);
    Upgrade.of(ACCOUNT, Aliased.class).in(AsJson.class, AsAvro.class).staysAs(new Aliased(100, 7));
  }

  @Test
  void fieldsAreReorderedAddedAndWidenedByName() {
    record Old(int credit, long debit, String gone) {}
    record New(Optional<String> note, long debit, long credit, @Default("EUR") String currency) {}
    Upgrade.of(new Old(100, 7, "x"), New.class)
        .migratesTo(new New(Optional.empty(), 7, 100, "EUR"));
  }

  @Test
  void aDefaultThatDiffersEachTimeIsNoObstacle() {
    record Stamped(long credit, long debit, @Default(method = "next") UUID id) {
      static UUID next() {
        return UUID.randomUUID();
      }

      @Override
      public boolean equals(Object other) {
        return other instanceof Stamped that && credit == that.credit && debit == that.debit;
      }

      @Override
      public int hashCode() {
        return Long.hashCode(credit);
      }
    }
    Upgrade.of(ACCOUNT, Stamped.class)
        .in(AsJson.class, AsAvro.class)
        .migratesTo(new Stamped(100, 7, Stamped.next()));
  }

  @Test
  void aConstructorMayRejectMadeUpValues() {
    record Picky(long debit, long credit) {
      Picky {
        if (credit != 100) {
          throw new IllegalArgumentException("not 100");
        }
      }
    }
    Upgrade.of(ACCOUNT, Picky.class).in(AsJson.class, AsAvro.class).migratesTo(new Picky(7, 100));
    Upgrade.of(new Picky(7, 100), Account.class).in(AsAvro.class).migratesTo(ACCOUNT);
  }

  @Test
  void coercionLetsANumberBecomeAString() {
    record Counted(int count) {}
    record Spelled(@Coerce String count) {}
    Upgrade.of(new Counted(5), Spelled.class).in(AsJson.class).migratesTo(new Spelled("5"));
  }

  @Test
  void aRequiredFieldCannotBeAdded() {
    record New(long credit, long debit, String owner) {}
    Upgrade.of(ACCOUNT, New.class).isRefused("$.owner: a required field was added");
  }

  @Test
  void aFieldCannotBeRemovedIfUnknownKeysAreRefused() {
    @DenyUnknown
    record New(long credit) {}
    Upgrade.of(ACCOUNT, New.class).in(AsJson.class).isRefused("$.debit: the field was removed");
  }

  @Test
  void aRenamedFieldNeedsAnAlias() {
    record Old(Optional<String> note) {}
    record Aliased(@Alias("note") Optional<String> remark) {}
    record Bare(Optional<String> remark) {}
    Old old = new Old(Optional.of("a"));
    Upgrade.of(old, Aliased.class).migratesTo(new Aliased(old.note()));
    Upgrade.of(old, Bare.class).in(AsJson.class).isRefused("$.note: it seems renamed to remark");
  }

  @Test
  void oneFieldCannotReadTwo() {
    record New(@Alias("debit") long credit) {}
    Upgrade.of(ACCOUNT, New.class).in(AsJson.class).isRefused("both credit and debit");
  }

  @Test
  void aTypeCannotBeNarrowed() {
    record Small(int credit, long debit) {}
    record Rounded(double credit, long debit) {}
    record Spelled(String credit, long debit) {}
    Upgrade.of(ACCOUNT, Small.class).in(AsJson.class).isRefused("it was Long and is Integer");
    Upgrade.of(ACCOUNT, Rounded.class).in(AsAvro.class).isRefused("it was Long and is Double");
    Upgrade.of(ACCOUNT, Spelled.class).in(AsCbor.class).isRefused("it was Long and is String");
  }

  @Test
  void nullCanBeAllowedButNotForbidden() {
    record Plain(String a) {}
    record Open(@Nullable String a) {}
    Upgrade.of(new Plain("x"), Open.class).in(AsJson.class).staysAs(new Open("x"));
    Upgrade.of(new Plain("x"), Open.class).in(AsAvro.class).migratesTo(new Open("x"));
    Upgrade.of(new Open("x"), Plain.class).in(AsJson.class).isRefused("$.a: it could be null");
  }

  @Test
  void whatWasLeftOutMustMeanTheSame() {
    record Old(@Default("1") @OmitIf(OmitIf.When.DEFAULT) int size) {}
    record Two(@Default("2") int size) {}
    record Needed(int size) {}
    record Open(@Nullable String a) {}
    record Filled(@Default("x") @Nullable String a) {}
    Upgrade.of(new Old(1), Two.class).in(AsJson.class).isRefused("it meant 1 and means 2");
    Upgrade.of(new Old(1), Needed.class).in(AsJson.class).isRefused("it could be left out");
    Upgrade.of(new Open(null), Filled.class).in(AsJson.class).staysAs(new Filled(null));
    Upgrade.of(new Open(null), Filled.class).in(AsToml.class).isRefused("it meant null");
  }

  @Test
  void aTupleOnlyGrowsAtItsEnd() {
    @Tuple
    record Old(int x, int y) {}
    @Tuple
    record Swapped(int y, int x) {}
    @Tuple
    record Shorter(int x) {}
    @Tuple
    record Longer(int x, int y, @Default("0") int z) {}
    record Named(int x, int y) {}
    Old old = new Old(1, 2);
    Upgrade.of(old, Swapped.class).in(AsJson.class, AsAvro.class).isRefused("$.x: it was moved");
    Upgrade.of(old, Shorter.class).in(AsJson.class).isRefused("$.y: it was moved");
    Upgrade.of(old, Named.class).in(AsJson.class).isRefused("it was the @Tuple Old and is Named");
    Upgrade.of(old, Longer.class).in(AsJson.class, AsAvro.class).migratesTo(new Longer(1, 2, 0));
  }

  @Test
  void aTimeKeepsItsUnitPatternAndZone() {
    record Seconds(List<@Epoch(SECONDS) Instant> at) {}
    record Millis(List<@Epoch(MILLISECONDS) Instant> at) {}
    record DayFirst(@TimePattern("dd/MM/yyyy") LocalDate at) {}
    record MonthFirst(@TimePattern("MM/dd/yyyy") LocalDate at) {}
    record Paris(@TimePattern(value = "yyyy-MM-dd HH:mm", zone = "Europe/Paris") Instant at) {}
    record Tokyo(@TimePattern(value = "yyyy-MM-dd HH:mm", zone = "Asia/Tokyo") Instant at) {}
    Upgrade.of(new Seconds(List.of(Instant.EPOCH)), Millis.class)
        .in(AsJson.class, AsAvro.class)
        .isRefused("$.at[*]: it was seconds since 1970 and is milliseconds since 1970");
    Upgrade.of(new DayFirst(LocalDate.EPOCH), MonthFirst.class)
        .in(AsJson.class)
        .isRefused("dd/MM/yyyy and is a time in the pattern MM/dd/yyyy");
    Upgrade.of(new Paris(Instant.EPOCH), Tokyo.class)
        .in(AsJson.class)
        .isRefused("in the zone Europe/Paris and is");
  }

  @Test
  void nestedRecursiveAndGenericTypesAreFollowed() {
    record Box<T>(T content) {}
    record Old(Box<Integer> box, Map<String, Old> children) {}
    record Wider(Map<String, Wider> children, Box<Long> box) {}
    record Narrower(Box<Short> box, Map<String, Narrower> children) {}
    Old old = new Old(new Box<>(1), Map.of("a", new Old(new Box<>(2), Map.of())));
    Upgrade.of(old, Wider.class)
        .in(AsJson.class, AsAvro.class)
        .migratesTo(new Wider(Map.of("a", new Wider(Map.of(), new Box<>(2L))), new Box<>(1L)));
    Upgrade.of(old, Narrower.class).in(AsJson.class).isRefused("$.box.content: it was Integer");
  }

  @Test
  void aListCannotBecomeASet() {
    record Listed(List<String> a) {}
    record Unique(Set<String> a) {}
    Upgrade.of(new Listed(List.of()), Unique.class).in(AsJson.class).isRefused("repeated");
    Upgrade.of(new Unique(Set.of("x")), Listed.class)
        .in(AsJson.class)
        .staysAs(new Listed(List.of("x")));
  }

  @Test
  void aWrapperOrAFlattenedGroupChangesNothing() {
    @Transparent
    record Cents(long value) {}
    record Debts(long debit) {}
    record New(Cents credit, @Flatten Debts debts) {}
    Upgrade.of(ACCOUNT, New.class)
        .in(AsJson.class, AsAvro.class)
        .staysAs(new New(new Cents(100), new Debts(7)));
  }

  @Test
  void anyValueCanBeReadAsPlainData() {
    Upgrade.of("a", Object.class).in(AsJson.class).migratesTo("a");
  }

  @Test
  void aCheckCannotBeAdded() {
    record New(@Check("positive") long credit, long debit) {
      @SuppressWarnings("UnusedMethod") // The annotation names it.
      static boolean positive(long value) {
        return value > 0;
      }
    }
    Upgrade.of(ACCOUNT, New.class).in(AsJson.class).isRefused("$.credit: a check was added");
    Upgrade.of(new New(100, 7), Account.class).in(AsJson.class).staysAs(ACCOUNT);
  }

  static final class Hex implements Adapter<Long> {
    @Override
    public Long decode(Decoder in) {
      return Long.parseLong(in.readString(), 16);
    }

    @Override
    public void encode(Encoder out, Long value) {
      out.writeString(Long.toHexString(value));
    }
  }

  @Test
  void anAdapterCannotBeAddedOrRemoved() {
    record Adapted(@With(Hex.class) Long credit, long debit) {}
    Upgrade.of(ACCOUNT, Adapted.class)
        .in(AsJson.class)
        .isRefused("$.credit: it was Long and is any");
    Upgrade.of(new Adapted(1L, 2), Account.class)
        .in(AsJson.class)
        .isRefused("$.credit: it was any");
  }

  @Test
  void theAnnotationsOfAFormatCount() {
    record Attribute(@XmlAttribute long credit, long debit) {}
    record Cents(@AvroDecimal(precision = 9, scale = 2) BigDecimal a) {}
    record Mills(@AvroDecimal(precision = 9, scale = 3) BigDecimal a) {}
    record Larger(@AvroDecimal(precision = 12, scale = 2) BigDecimal a) {}
    record Coarse(@AvroTime(MILLISECONDS) Instant at) {}
    record Fine(@AvroTime(MICROSECONDS) Instant at) {}
    Cents cents = new Cents(new BigDecimal("1.25"));
    Instant at = Instant.ofEpochMilli(5);
    Upgrade.of(ACCOUNT, Attribute.class).in(AsXml.class).isRefused("@XmlAttribute was added");
    Upgrade.of(ACCOUNT, Attribute.class).in(AsJson.class).staysAs(new Attribute(100, 7));
    Upgrade.of(cents, Mills.class).in(AsAvro.class).isRefused("@AvroDecimal.scale");
    Upgrade.of(cents, Larger.class).in(AsAvro.class).migratesTo(new Larger(cents.a()));
    Upgrade.of(new Coarse(at), Fine.class).in(AsAvro.class).migratesTo(new Fine(at));
    Upgrade.of(new Fine(at), Coarse.class).in(AsAvro.class).isRefused("@AvroTime.value");
  }

  public static final class Shallow implements Supplier<CodecRegistry> {
    @Override
    public CodecRegistry get() {
      return Codecs.builder().limits(Limits.defaults().withMaxDepth(5)).build();
    }
  }

  public static final class AllNullable implements Supplier<CodecRegistry> {
    @Override
    public CodecRegistry get() {
      return Codecs.builder().nullableByDefault().build();
    }
  }

  @Test
  void aSupplierMayOnlyChangeSoThatItReadsWhatItWrote() {
    record Note(String text) {}
    Upgrade<Note, Note> note = Upgrade.of(new Note("a"), Note.class);
    note.editing(AsJson.class, AsPrettyJson.class).migratesTo(new Note("a"));
    note.editing(AsSingleObject.class, AsAvro.class).migratesTo(new Note("a"));
    note.editing(AsJson.class, AsCbor.class).isRefused("the format was Json and is Cbor");
    note.editing(AsJson.class, Shallow.class).isRefused("the limit maxDepth was lowered");
    note.editing(AllNullable.class, AsJson.class).isRefused("$.text: it could be null");
  }
}
