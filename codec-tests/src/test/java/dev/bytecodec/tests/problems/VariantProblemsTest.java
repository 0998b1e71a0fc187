package dev.bytecodec.tests.problems;

import static dev.bytecodec.tests.support.Samples.assertProblems;
import static dev.bytecodec.tests.support.Samples.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.Problem;
import dev.bytecodec.annotation.Flatten;
import dev.bytecodec.annotation.Untagged;
import dev.bytecodec.tests.golden.Variants;
import dev.bytecodec.tests.support.Samples;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Problems inside a variant are all reported, and one that hides the variant is reported alone. */
class VariantProblemsTest {
  @Untagged
  sealed interface Reply {}

  record Found(int id, String name) implements Reply {}

  record Failed(String error) implements Reply {}

  sealed interface Shape {}

  record Circle(int r) implements Shape {}

  record Dot() implements Shape {}

  record Drawing(int id, @Flatten Shape shape) {}

  record Answer(int id2, @Flatten Reply reply) {}

  @Test
  void external() {
    assertProblems(
        Codecs.get(Shape[].class),
        json("[{'Circle':{'r':''}},{'Cirle':{'r':''}},'Circle',{'Circle':{},'Dot':{}},{},7,'Dot']"),
        "INVALID_TYPE $[0].Circle.r",
        "UNKNOWN_VARIANT $[1].Cirle",
        "INVALID_TYPE $[2]",
        "MISSING_FIELD $[3].Circle.r",
        "UNKNOWN_FIELD $[3].Dot",
        "UNKNOWN_VARIANT $[4]",
        "INVALID_TYPE $[5]");
  }

  @Test
  void internal() {
    assertProblems(
        Codecs.get(Variants.Internal[].class),
        json(
            "[{'r':'','type':'rgb','g':[]},{'r':'','type':'rbg'},{'r':''},{'type':1},{'type':'clear','type':'rgb'},[]]"),
        "INVALID_TYPE $[0].r",
        "INVALID_TYPE $[0].g",
        "MISSING_FIELD $[0].b",
        "UNKNOWN_VARIANT $[1].type",
        "MISSING_FIELD $[2].type",
        "INVALID_TYPE $[3].type",
        "DUPLICATE_FIELD $[4].type",
        "INVALID_TYPE $[5]");
  }

  @Test
  void adjacent() {
    assertProblems(
        Codecs.get(Variants.Adjacent[].class),
        json(
            "[{'c':[1,'',''],'t':'Hsv'},{'t':'Grey'},['Grey',''],['Gray',''],{'c':1},['Grey'],['Grey',1,2]]"),
        "INVALID_TYPE $[0].c[1]",
        "INVALID_TYPE $[0].c[2]",
        "MISSING_FIELD $[1].c",
        "INVALID_TYPE $[2][1]",
        "UNKNOWN_VARIANT $[3][0]",
        "MISSING_FIELD $[4].t",
        "MISSING_FIELD $[5][1]",
        "INVALID_VALUE $[6][2]");
  }

  @Test
  void tagsThatAreNotStrings() {
    assertProblems(
        Codecs.get(Variants.Versioned[].class),
        json("[{'v':3},{'v':'1'},{'name':1},{'names':[1],'v':2}]"),
        "UNKNOWN_VARIANT $[0].v",
        "INVALID_TYPE $[1].v",
        "INVALID_TYPE $[2].name",
        "INVALID_TYPE $[3].names[0]");
  }

  @Test
  void anUntaggedValueIsOneProblemThatSaysWhyEachVariantFailed() {
    List<Problem> problems =
        assertProblems(
            Codecs.get(Reply[].class),
            json("[{'id':'x'},{'id':'x','error':'fits'},7]"),
            "NO_VARIANT_MATCHED $[0]",
            "NO_VARIANT_MATCHED $[2]");
    Map<String, Problem> variants = problems.get(0).variants();
    assertThat(variants.keySet()).containsExactly("Found", "Failed");
    assertThat(Samples.places(List.copyOf(variants.values())))
        .containsExactly("INVALID_TYPE $[0].id", "MISSING_FIELD $[0].error");
    assertThat(problems.get(0).message())
        .contains("Found ($[0].id: expected an integer", "Failed ($[0].error: missing field");
  }

  @Test
  void aKnownTagNeverFallsBackToAnUntaggedVariant() {
    assertProblems(
        Codecs.get(Variants.Outcome[].class),
        json("[{'ok':true,'ticket':'t'},{'ticket':1}]"),
        "MISSING_FIELD $[0].id",
        "NO_VARIANT_MATCHED $[1]");
  }

  @Test
  void aSyntaxErrorIsNoReasonToTryAnotherVariant() {
    assertProblems(
        Codecs.get(Reply[].class),
        json("[7,{'id':1,'name':tru}]"),
        "NO_VARIANT_MATCHED $[0]",
        "SYNTAX $[1].name");
  }

  @Test
  void theFieldsAroundAFlattenedVariantAreCheckedWhateverItsTag() {
    Codec<Variants.Layer> layers = Codecs.get(Variants.Layer.class);
    assertProblems(
        layers,
        json("{'depth':'','r':'','type':'rgb','g':1,'t':'Grey','c':''}"),
        "INVALID_TYPE $.depth",
        "INVALID_TYPE $.r",
        "INVALID_TYPE $.c",
        "MISSING_FIELD $.b");
    assertProblems(
        layers,
        json("{'depth':'','type':'?','r':'','t':'Grey','c':''}"),
        "INVALID_TYPE $.depth",
        "UNKNOWN_VARIANT $.type",
        "INVALID_TYPE $.c");
    assertProblems(
        layers, json("{'type':'clear','t':'?'}"), "UNKNOWN_VARIANT $.t", "MISSING_FIELD $.depth");
    assertProblems(
        layers, "{}", "MISSING_FIELD $.depth", "MISSING_FIELD $.type", "MISSING_FIELD $.t");
  }

  @Test
  void flattenedExternal() {
    assertProblems(
        Codecs.get(Drawing.class),
        json("{'id':'','Circle':{}}"),
        "INVALID_TYPE $.id",
        "MISSING_FIELD $.Circle.r");
    assertProblems(
        Codecs.get(Drawing.class),
        json("{'id':''}"),
        "INVALID_TYPE $.id",
        "MISSING_FIELD $.Circle");
  }

  @Test
  void aSecondFlattenedVariantHidesNoOtherField() {
    assertProblems(
        Codecs.get(Drawing.class),
        json("{'id':'','Circle':{'r':1},'Dot':{}}"),
        "INVALID_TYPE $.id",
        "DUPLICATE_FIELD $.Dot");
  }

  @Test
  void aBadFieldBesideAFlattenedUntaggedTypeIsNoFaultOfTheVariants() {
    assertThat(
            Samples.places(
                Codecs.get(Answer.class).tryDecode(json("{'id2':'','error':'gone'}")).problems()))
        .containsExactly("INVALID_TYPE $.id2");
  }
}
