package dev.bytecodec.tests.problems;

import static dev.bytecodec.Problem.Kind.INVALID_TYPE;
import static dev.bytecodec.tests.support.Samples.assertProblems;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.json;
import static dev.bytecodec.tests.support.Samples.problemOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.Problem;
import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.DenyUnknown;
import dev.bytecodec.annotation.Required;
import dev.bytecodec.tck.support.Library;
import dev.bytecodec.tck.support.Sources;
import dev.bytecodec.tests.golden.Catalog;
import dev.bytecodec.tests.golden.Scalars;
import dev.bytecodec.tests.golden.Variants;
import dev.bytecodec.tests.support.ChildJvm;
import dev.bytecodec.tests.support.Samples;
import dev.bytecodec.value.Value;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A problem is data that a service can hand to its client. */
class ProblemDataTest {
  record SignUp(
      String name,
      String email,
      @Required(message = "Please choose a password") String password,
      String country) {}

  record ErrorBody(List<Problem> errors) {}

  @DenyUnknown
  record Address(
      @Default String postalCode, @Default String city, @Default("ON") Scalars.State state) {}

  @Test
  void missingFieldsBecomeAnErrorBody() {
    List<Problem> problems =
        assertProblems(
            Codecs.get(SignUp.class),
            json("{'name':'a','country':'b'}"),
            "MISSING_FIELD $.email",
            "MISSING_FIELD $.password");
    assertThat(problems.get(0).expected()).containsExactly("email");
    assertRoundTrip(
        Codecs.get(ErrorBody.class),
        json(
            "{'errors':[{'kind':'MISSING_FIELD','path':'$.password','pointer':'/password','offset':25,'line':1,'column':26,'message':'Please choose a password','expected':['password']}]}"),
        new ErrorBody(problems.subList(1, 2)));
  }

  @Test
  void aFieldsOwnMessageIsOnlyForItsAbsence() {
    Problem problem =
        assertRefused(Codecs.get(SignUp.class), json("{'password':1}"), INVALID_TYPE, "$.password");
    assertThat(problem.message()).isEqualTo("expected a string, found 1");
  }

  @Test
  void allButTheCauseComesBackFromJson() {
    List<Problem> problems =
        Codecs.get(Catalog.class)
            .tryDecode(
                json(
                    "{'variants':{'untagged':['x']},'structs':{'money':{'cents':1,'currency':''},'email':'é\\n'"))
            .problems();
    assertThat(Samples.places(problems))
        .containsExactly(
            "NO_VARIANT_MATCHED $.variants.untagged[0]",
            "INVALID_VALUE $.structs.money",
            "INVALID_VALUE $.structs.email",
            "END_OF_INPUT $.structs");
    Codec<ErrorBody> codec = Codecs.get(ErrorBody.class);
    List<Problem> read = codec.decode(codec.encode(new ErrorBody(problems))).errors();
    assertThat(read).usingRecursiveComparison().ignoringFields("cause").isEqualTo(problems);
    assertThat(read.get(0).variants()).hasSize(6);
    assertThat(read.get(2).cause()).isNull();
  }

  @Test
  void problemsAreWrittenAndReadOnTheModulePath(@TempDir Path folder) throws Exception {
    Path classes =
        new Sources()
            .add("module-info", "module shop { requires dev.bytecodec; }")
            .add(
                "shop.Main",
                """
        package shop;
        import dev.bytecodec.*;
        public class Main {
          public static void main(String[] arguments) {
            Codec<Problem> codec = Codecs.get(Problem.class);
            for (Problem problem : Codecs.get(int[].class).tryDecode("[true,[]]").problems()) {
              System.out.println(codec.decode(codec.encode(problem)).pointer());
            }
            System.out.println(codec.tryDecode("{}").problems().size());
          }
        }
        """)
            .compileTo(folder.resolve("shop"));
    assertThat(
            ChildJvm.run(
                folder,
                List.of("--module-path", Library.pathWith(classes), "--module", "shop/shop.Main")))
        .containsExactly("/0", "/1", "7");
  }

  @Test
  void thePointerLeadsToTheValue() {
    String document = json("{'a/b':[1,true],'m~n':[[]],'':[{}],'0':[''],'\\u00e9 \\n':[null]}");
    List<Problem> problems =
        Codecs.get(new TypeRef<Map<String, int[]>>() {}).tryDecode(document).problems();
    assertThat(problems)
        .extracting(Problem::pointer)
        .containsExactly("/a~1b/1", "/m~0n/0", "//0", "/0/0", "/é \n/0");
    Value tree = Codecs.get(Value.class).decode(document);
    assertThat(problems)
        .extracting(problem -> tree.at(problem.pointer()).toString())
        .containsExactly("true", "[]", "{}", "\"\"", "null");
    assertThat(problemOf(Codecs.get(int.class), "[]").pointer()).isEmpty();
  }

  @Test
  void eachProblemHasItsOwnPosition() {
    List<Problem> problems =
        Codecs.get(SignUp.class)
            .tryDecode(json("{\r\n 'name':'🚀', 'email': 1,\n\n\t'country': [\r]\n}"))
            .problems();
    assertThat(problems)
        .extracting(problem -> problem.offset() + " " + problem.line() + ":" + problem.column())
        .containsExactly("28 2:23", "44 4:13", "48 6:1");
  }

  @ParameterizedTest
  @CsvSource({
    "postalcode,postalCode",
    "postal_code,postalCode",
    "Postal-Code,postalCode",
    "postlCode,postalCode",
    "ctiy,city",
    "citty,city",
    "'city ',city"
  })
  void aNearMissGetsASuggestion(String key, String meant) {
    assertThat(problemOf(Codecs.get(Address.class), json("{'" + key + "':''}")).message())
        .contains("did you mean \"" + meant + "\"?");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "x", "country", "street"})
  void aFarMissGetsOnlyTheKnownNames(String key) {
    Problem problem = problemOf(Codecs.get(Address.class), json("{'" + key + "':''}"));
    assertThat(problem.message()).doesNotContain("did you mean");
    assertThat(problem.expected()).containsExactly("postalCode", "city", "state");
  }

  @Test
  void constantsVariantsAndMissingFieldsGetSuggestionsToo() {
    assertThat(problemOf(Codecs.get(Address.class), json("{'state':'offf'}")).message())
        .contains("did you mean \"off\"?");
    assertThat(problemOf(Codecs.get(Variants.Adjacent.class), json("{'t':'Gray'}")).message())
        .contains("did you mean \"Grey\"?");
    assertThat(problemOf(Codecs.get(SignUp.class), json("{'nmae':''}")).message())
        .contains("missing field \"name\"", "\"nmae\"", "did you mean");
  }

  @Test
  void quotedInputIsShortAndOnOneLineWhereverItComesFrom() {
    String text = "\\u001b\\n\\u2028" + "x".repeat(5_000);
    String document =
        json("{'scalars':{'id':'%s','link':'%s','state':'%s','whole':'%s'},'times':{'date':'%s','zone':'%s','patterned':'%s'},'structs':{'%s':1,'email':'%s'},'containers':{'byNumber':{'%s':''}}}")
            .replace("%s", text);
    List<Problem> problems = Codecs.get(Catalog.class).tryDecode(document).problems();
    assertThat(problems)
        .filteredOn(problem -> problem.message().contains("\\u001b\\n\\u2028x"))
        .hasSize(10);
    assertThat(problems)
        .allSatisfy(
            problem ->
                assertThat(problem.toString())
                    .hasSizeLessThan(600)
                    .doesNotContain("\033", "\n", "\u2028"));
  }
}
