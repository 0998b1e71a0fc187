package dev.bytecodec.tests.problems;

import static dev.bytecodec.tests.support.Samples.assertProblems;
import static dev.bytecodec.tests.support.Samples.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.DecodeException;
import dev.bytecodec.Problem;
import dev.bytecodec.Result;
import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.Alias;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.DenyUnknown;
import dev.bytecodec.annotation.LastWins;
import dev.bytecodec.tck.support.Sources;
import dev.bytecodec.tests.golden.Scalars;
import dev.bytecodec.tests.golden.Structs;
import dev.bytecodec.tests.golden.Variants;
import dev.bytecodec.tests.support.Samples;
import dev.bytecodec.value.Patch;
import dev.bytecodec.value.RawValue;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One call reports everything that is wrong, in the order of the document, and nothing else. */
class AllProblemsTest {
  record Version(int major, int minor, int patch) {}

  record Release(Version version, String channel) {}

  @DenyUnknown
  record Body(byte level, String name) {}

  record Options(
      @Default("20") int size,
      @Default List<String> tags,
      Optional<Version> since,
      Patch<Integer> rank,
      @Alias("n") String name) {}

  @LastWins
  record Overwritten(int x) {}

  private final Codec<Release> releases = Codecs.get(Release.class);

  @Test
  void wrongAndMissingFieldsAtTwoLevels() {
    assertProblems(
        releases,
        json("{'version':{'major':1,'minor':'2'},'channel':null}"),
        "INVALID_TYPE $.version.minor",
        "MISSING_FIELD $.version.patch",
        "INVALID_TYPE $.channel");
  }

  @Test
  void outOfRangeUnknownAndMissing() {
    List<Problem> problems =
        assertProblems(
            Codecs.get(Body.class),
            json("{'level':300,'nmae':'x'}"),
            "INVALID_VALUE $.level",
            "UNKNOWN_FIELD $.nmae",
            "MISSING_FIELD $.name");
    assertThat(problems.get(0).message()).contains("-128", "127", "300");
    assertThat(problems.get(1).message()).contains("did you mean \"name\"?");
  }

  @Test
  void nothingIsMadeUpAfterASyntaxError() {
    assertProblems(
        releases,
        json("{'version':{'major':true,'minor':2 'patch':'3'}}"),
        "INVALID_TYPE $.version.major",
        "SYNTAX $.version");
    assertProblems(
        releases,
        json("{'channel':1,'version':{'major':"),
        "INVALID_TYPE $.channel",
        "END_OF_INPUT $.version.major");
    assertProblems(
        releases,
        json("{'channel':1} x"),
        "INVALID_TYPE $.channel",
        "MISSING_FIELD $.version",
        "SYNTAX $");
  }

  @Test
  void aValueOfTheWrongTypeIsStillCheckedForSyntax() {
    assertProblems(
        releases,
        json("{'version':[1,,2],'channel':1}"),
        "INVALID_TYPE $.version",
        "SYNTAX $.version[1]");
  }

  @Test
  void aBadFieldIsNotAlsoMissingAndAMissingObjectHasNoMissingFields() {
    assertProblems(
        releases,
        json("{'version':[{'major':''}],'channel':{}}"),
        "INVALID_TYPE $.version",
        "INVALID_TYPE $.channel");
    assertProblems(releases, "{}", "MISSING_FIELD $.version", "MISSING_FIELD $.channel");
    assertProblems(releases, "[{}]", "INVALID_TYPE $");
    assertProblems(releases, "null", "INVALID_TYPE $");
  }

  @Test
  void theOrderIsThatOfTheDocumentAndNotOfTheType() {
    assertProblems(
        releases,
        json("{'channel':1,'version':{'patch':'','major':1.5}}"),
        "INVALID_TYPE $.channel",
        "INVALID_TYPE $.version.patch",
        "INVALID_VALUE $.version.major",
        "MISSING_FIELD $.version.minor");
  }

  @Test
  void eachRepeatIsAProblemAndItsValueIsCheckedToo() {
    assertProblems(
        Codecs.get(Version.class),
        json("{'major':'','major':1,'minor':2,'patch':3,'minor':null}"),
        "INVALID_TYPE $.major",
        "DUPLICATE_FIELD $.major",
        "DUPLICATE_FIELD $.minor",
        "INVALID_TYPE $.minor");
    assertProblems(
        Codecs.get(Overwritten.class),
        json("{'x':'','x':[],'x':1}"),
        "INVALID_TYPE $.x",
        "INVALID_TYPE $.x");
  }

  @Test
  void aDefaultCoversAbsenceButNoBadValue() {
    assertProblems(
        Codecs.get(Options.class),
        json("{'size':null,'tags':[1],'since':{'major':1,'minor':2},'rank':'','n':1,'name':''}"),
        "INVALID_TYPE $.size",
        "INVALID_TYPE $.tags[0]",
        "MISSING_FIELD $.since.patch",
        "INVALID_TYPE $.rank",
        "INVALID_TYPE $.n",
        "DUPLICATE_FIELD $.name");
    assertProblems(Codecs.get(Options.class), "{}", "MISSING_FIELD $.name");
  }

  @Test
  void elementsKeepTheirIndexesAfterABadOne() {
    String document = json("[[1,'',3,1e10],7,[null]]");
    for (Codec<?> codec :
        List.of(
            Codecs.get(int[][].class), Codecs.get(new TypeRef<List<SortedSet<Integer>>>() {}))) {
      assertProblems(
          codec,
          document,
          "INVALID_TYPE $[0][1]",
          "INVALID_VALUE $[0][3]",
          "INVALID_TYPE $[1]",
          "INVALID_TYPE $[2][0]");
    }
  }

  @Test
  void aTupleMayBeTooShortOrTooLong() {
    assertProblems(
        Codecs.get(Variants.Hsv[].class),
        json("[['',2],[1,'',3,4,5],[]]"),
        "INVALID_TYPE $[0][0]",
        "MISSING_FIELD $[0][2]",
        "INVALID_TYPE $[1][1]",
        "INVALID_VALUE $[1][3]",
        "MISSING_FIELD $[2][0]",
        "MISSING_FIELD $[2][1]",
        "MISSING_FIELD $[2][2]");
  }

  @Test
  void keysAndValuesOfAMapAreJudgedApart() {
    assertProblems(
        Codecs.get(new TypeRef<Map<Integer, Boolean>>() {}),
        json("{'a':1,'1':0,'b':true,'1':true,'2':true,'2':3}"),
        "INVALID_VALUE $.a",
        "INVALID_TYPE $.a",
        "INVALID_TYPE $.1",
        "INVALID_VALUE $.b",
        "DUPLICATE_FIELD $.1",
        "DUPLICATE_FIELD $.2",
        "INVALID_TYPE $.2");
    assertProblems(
        Codecs.get(new TypeRef<Map<Scalars.State, Integer>>() {}),
        json("{'NO':1,'off':1,'disabled':2}"),
        "UNKNOWN_VARIANT $.NO",
        "DUPLICATE_FIELD $.disabled");
    assertProblems(
        Codecs.get(Object.class),
        json("[{'a':1,'a':{'b':1,'b':2}}]"),
        "DUPLICATE_FIELD $[0].a",
        "DUPLICATE_FIELD $[0].a.b");
  }

  @Test
  void flattenedFieldsAreReportedInTheirParent() {
    Codec<Structs.Place> places = Codecs.get(Structs.Place.class);
    assertProblems(
        places,
        json("{'lat':'','z':true,'y':1,'y':2}"),
        "INVALID_TYPE $.lat",
        "INVALID_TYPE $.z",
        "DUPLICATE_FIELD $.y",
        "MISSING_FIELD $.id",
        "MISSING_FIELD $.lon");
    assertProblems(places, json("{'id':''}"), "INVALID_TYPE $.id");
  }

  @Test
  void whatCoercionCannotMendIsReported() {
    assertProblems(
        Codecs.get(Structs.Sloppy.class),
        json("{'number':'5.5','flag':'yes','text':[],'points':{'lat':''},'reading':'none'}"),
        "INVALID_VALUE $.number",
        "INVALID_VALUE $.flag",
        "INVALID_TYPE $.text",
        "INVALID_TYPE $.points.lat",
        "MISSING_FIELD $.points.lon",
        "INVALID_VALUE $.reading");
  }

  @Test
  void aWideTypeReportsFieldsOfEveryGroup(@TempDir Path folder) throws Exception {
    String fields =
        IntStream.range(0, 150).mapToObj(i -> "int f" + i).collect(Collectors.joining(","));
    Path classes =
        new Sources().add("Wide", "public record Wide(" + fields + ") {}").compileTo(folder);
    String document =
        IntStream.range(0, 150)
            .filter(i -> i % 64 != 0)
            .mapToObj(i -> "'f" + i + "':" + (i % 50 == 49 ? "''" : i))
            .collect(Collectors.joining(",", "{", ",'f70':0}"));
    try (var loader = Sources.loader(classes)) {
      assertProblems(
          Codecs.get(loader.loadClass("Wide")),
          json(document),
          "INVALID_TYPE $.f49",
          "INVALID_TYPE $.f99",
          "INVALID_TYPE $.f149",
          "DUPLICATE_FIELD $.f70",
          "MISSING_FIELD $.f0",
          "MISSING_FIELD $.f64",
          "MISSING_FIELD $.f128");
    }
  }

  @Test
  void aRawValueIsAnInputToo() {
    Result<Version> result =
        Codecs.get(Version.class).tryDecode(RawValue.ofJson(json(" {'major':'','minor':2}")));
    assertThat(Samples.places(result.problems()))
        .containsExactly("INVALID_TYPE $.major", "MISSING_FIELD $.patch");
    assertThat(result.problems().get(0).offset()).isEqualTo(9);
  }

  @Test
  void askingABadResultForItsValueThrowsAllItsProblems() {
    Result<Release> result = releases.tryDecode("{}");
    assertThat(result.isOk()).isFalse();
    DecodeException failure = assertThrows(DecodeException.class, result::value);
    assertThat(failure.problems()).isEqualTo(result.problems()).hasSize(2);
    assertThat(failure.getMessage()).contains("$.version", "$.channel");
  }
}
