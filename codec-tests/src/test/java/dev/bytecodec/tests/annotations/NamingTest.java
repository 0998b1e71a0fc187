package dev.bytecodec.tests.annotations;

import static dev.bytecodec.Problem.Kind.DUPLICATE_FIELD;
import static dev.bytecodec.Problem.Kind.INVALID_TYPE;
import static dev.bytecodec.Problem.Kind.MISSING_FIELD;
import static dev.bytecodec.Problem.Kind.UNKNOWN_FIELD;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertEncodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.Problem;
import dev.bytecodec.annotation.Alias;
import dev.bytecodec.annotation.Case;
import dev.bytecodec.annotation.DenyUnknown;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.RenameAll;
import java.lang.reflect.Type;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** {@code @Rename}, {@code @RenameAll}, {@code @Alias} and {@code @DenyUnknown}. */
class NamingTest {
  @RenameAll(Case.LOWER)
  record Lower(int userId, int parseHTTPUrl2) {}

  @RenameAll(Case.UPPER)
  record Upper(int userId, int parseHTTPUrl2) {}

  @RenameAll(Case.PASCAL)
  record Pascal(int userId, int parseHTTPUrl2) {}

  @RenameAll(Case.CAMEL)
  record Camel(int user_id, int parseHTTPUrl2) {}

  @RenameAll(Case.SNAKE)
  record Snake(int userId, int parseHTTPUrl2) {}

  @RenameAll(Case.SCREAMING_SNAKE)
  record ScreamingSnake(int userId, int parseHTTPUrl2) {}

  @RenameAll(Case.KEBAB)
  record Kebab(int userId, int parseHTTPUrl2) {}

  @RenameAll(Case.SCREAMING_KEBAB)
  record ScreamingKebab(int userId, int parseHTTPUrl2) {}

  record Odd(
      @Rename("") int empty,
      @Rename("🚀") int rocket,
      @Rename("a\"\\\n") int escaped,
      @Rename("a name that is much longer than any few machine words") int lengthy) {}

  @RenameAll(Case.SNAKE)
  @DenyUnknown
  record User(
      @Rename("ID") int userId, @Alias({"fullName", "nom"}) String displayName, Home homeTown) {}

  record Home(int zipCode) {}

  @DenyUnknown
  record Sealed() {}

  private static final User USER = new User(1, "a", new Home(2));

  private final Codec<User> codec = Codecs.get(User.class);

  @Test
  void eachConventionSpellsTheWordsOfAName() {
    assertNames(new Lower(1, 2), "userid", "parsehttpurl2");
    assertNames(new Upper(1, 2), "USERID", "PARSEHTTPURL2");
    assertNames(new Pascal(1, 2), "UserId", "ParseHttpUrl2");
    assertNames(new Camel(1, 2), "userId", "parseHttpUrl2");
    assertNames(new Snake(1, 2), "user_id", "parse_http_url2");
    assertNames(new ScreamingSnake(1, 2), "USER_ID", "PARSE_HTTP_URL2");
    assertNames(new Kebab(1, 2), "user-id", "parse-http-url2");
    assertNames(new ScreamingKebab(1, 2), "USER-ID", "PARSE-HTTP-URL2");
  }

  @Test
  void theDefaultLocalePlaysNoPart() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      assertEncodes(
          Codecs.builder().build().get(Snake.class),
          new Snake(1, 2),
          json("{'user_id':1,'parse_http_url2':2}"));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aNameMayBeAnyText() {
    String lengthy = "'a name that is much longer than any few machine words':4";
    Odd odd = new Odd(1, 2, 3, 4);
    assertRoundTrip(
        Codecs.get(Odd.class), json("{'':1,'🚀':2,'a\\'\\\\\\n':3," + lengthy + "}"), odd);
    assertDecodes(
        Codecs.get(Odd.class),
        json("{" + lengthy + ",'a\\u0022\\u005c\\u000A':3,'\\ud83d\\ude80':2,'':1}"),
        odd);
  }

  @Test
  void renameBeatsRenameAllWhichDoesNotReachNestedTypes() {
    assertRoundTrip(codec, json("{'ID':1,'display_name':'a','home_town':{'zipCode':2}}"), USER);
    assertRefused(codec, json("{'userId':1}"), UNKNOWN_FIELD, "$.userId");
    assertRefused(codec, "{}", MISSING_FIELD, "$.ID");
  }

  @Test
  void anAliasIsTheSameField() {
    assertDecodes(codec, json("{'ID':1,'fullName':'a','home_town':{'zipCode':2}}"), USER);
    assertDecodes(codec, json("{'nom':'a','ID':1,'home_town':{'zipCode':2}}"), USER);
    assertRefused(codec, json("{'nom':1}"), INVALID_TYPE, "$.nom");
    assertRefused(
        codec, json("{'nom':'a','ID':1,'display_name':'a'}"), DUPLICATE_FIELD, "$.display_name");
    assertRefused(codec, json("{'nom':'a','fullName':'a'}"), DUPLICATE_FIELD, "$.fullName");
  }

  @Test
  void denyUnknownListsTheNamesAndDoesNotReachNestedTypes() {
    Problem problem = assertRefused(codec, json("{'ID':1,'extra':0}"), UNKNOWN_FIELD, "$.extra");
    assertThat(problem.expected()).containsExactly("ID", "display_name", "home_town");
    assertDecodes(codec, json("{'ID':1,'nom':'a','home_town':{'extra':0,'zipCode':2}}"), USER);
    assertRefused(Codecs.get(Sealed.class), json("{'a':1}"), UNKNOWN_FIELD, "$.a");
  }

  private static void assertNames(Record value, String first, String second) {
    Codec<Record> codec = Codecs.get((Type) value.getClass());
    assertRoundTrip(codec, json("{'" + first + "':1,'" + second + "':2}"), value);
  }
}
