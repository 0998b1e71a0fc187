package dev.bytecodec.tests.annotations;

import static dev.bytecodec.tests.support.Samples.assertEncodes;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.assertUnwritable;
import static dev.bytecodec.tests.support.Samples.json;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.OmitIf;
import dev.bytecodec.annotation.OmitIf.When;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** What is left out of the output reads back as the same value. */
@SuppressWarnings("ArrayRecordComponent") // Arrays are compared by content when they are omitted.
class OmitIfTest {
  record Nulls(
      @OmitIf(When.NULL) @Nullable String a,
      @OmitIf(When.NULL) Optional<String> b,
      @OmitIf(When.NULL) OptionalInt c) {}

  @Default
  record Empties(
      @OmitIf(When.EMPTY) String s,
      @OmitIf(When.EMPTY) List<Integer> list,
      @OmitIf(When.EMPTY) Map<String, Integer> map,
      @OmitIf(When.EMPTY) int[] array,
      @OmitIf(When.EMPTY) byte[] bytes,
      @OmitIf(When.EMPTY) Optional<String> maybe) {}

  record Usual(
      @OmitIf(When.DEFAULT) @Default("20") long size,
      @OmitIf(When.DEFAULT) @Default double zero,
      @OmitIf(When.DEFAULT) @Default("[1]") int[] array,
      @OmitIf(When.DEFAULT) @Default("x") @Nullable String text) {}

  record Tested(
      @OmitIf(method = "isNegative") @Default("-1") int index,
      @OmitIf(value = When.NULL, method = "isBlank") @Nullable String note) {
    static boolean isNegative(int index) {
      return index < 0;
    }

    static boolean isBlank(String note) {
      return note.isBlank();
    }
  }

  static class Options {
    @Default
    @OmitIf(When.DEFAULT)
    public int port = 80;

    @OmitIf(When.NULL)
    public @Nullable String proxy = "auto";
  }

  @Test
  void commasAreRightWhicheverFieldsAreLeftOut() {
    for (int present = 0; present < 8; present++) {
      List<String> entries = new ArrayList<>();
      for (int bit = 0; bit < 3; bit++) {
        if ((present >> bit & 1) != 0) {
          entries.add(List.of("'a':''", "'b':''", "'c':0").get(bit));
        }
      }
      Nulls value =
          new Nulls(
              (present & 1) == 0 ? null : "",
              (present & 2) == 0 ? Optional.empty() : Optional.of(""),
              (present & 4) == 0 ? OptionalInt.empty() : OptionalInt.of(0));
      assertRoundTrip(Codecs.get(Nulls.class), json("{" + String.join(",", entries) + "}"), value);
    }
  }

  @Test
  void emptyCoversStringsArraysContainersAndOptionals() {
    Codec<Empties> codec = Codecs.get(Empties.class);
    assertRoundTrip(
        codec,
        "{}",
        new Empties("", List.of(), Map.of(), new int[0], new byte[0], Optional.empty()));
    assertRoundTrip(
        codec,
        json("{'s':' ','list':[0],'map':{'':0},'array':[0],'bytes':'AA==','maybe':''}"),
        new Empties(" ", List.of(0), Map.of("", 0), new int[1], new byte[1], Optional.of("")));
  }

  @Test
  void aForbiddenNullIsNotEmpty() {
    assertUnwritable(
        Codecs.get(Empties.class),
        new Empties("", null, Map.of(), new int[0], new byte[0], Optional.empty()),
        "$.list");
  }

  @Test
  void onlyWhatEqualsTheDefaultIsLeftOut() {
    assertRoundTrip(Codecs.get(Usual.class), "{}", new Usual(20, 0.0, new int[] {1}, "x"));
    assertRoundTrip(
        Codecs.get(Usual.class),
        json("{'size':0,'zero':-0.0,'array':[],'text':null}"),
        new Usual(0, -0.0, new int[0], null));
  }

  @Test
  void aPredicateDecidesAndIsNeverGivenNull() {
    Codec<Tested> codec = Codecs.get(Tested.class);
    assertEncodes(codec, new Tested(-5, " "), "{}");
    assertRoundTrip(codec, "{}", new Tested(-1, null));
    assertRoundTrip(codec, json("{'index':0,'note':'a'}"), new Tested(0, "a"));
  }

  @Test
  void aClassComparesWithItsInitialiserAndAnOmittedNullComesBack() {
    Options options = new Options();
    assertRoundTrip(Codecs.get(Options.class), json("{'proxy':'auto'}"), options);
    options.port = 0;
    options.proxy = null;
    assertRoundTrip(Codecs.get(Options.class), json("{'port':0}"), options);
  }
}
