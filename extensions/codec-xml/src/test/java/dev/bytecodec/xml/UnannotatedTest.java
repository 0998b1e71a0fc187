package dev.bytecodec.xml;

import static dev.bytecodec.xml.Documents.BC;
import static dev.bytecodec.xml.Documents.REGISTRY;
import static dev.bytecodec.xml.Documents.XSI;
import static dev.bytecodec.xml.Documents.assertReads;
import static dev.bytecodec.xml.Documents.assertWrites;
import static dev.bytecodec.xml.Documents.problems;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.annotation.Case;
import dev.bytecodec.annotation.DenyUnknown;
import dev.bytecodec.annotation.RenameAll;
import dev.bytecodec.value.Patch;
import dev.bytecodec.value.Value;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Types that say nothing of XML, with the documents that people have. */
class UnannotatedTest {
  record Dependency(String artifactId, Optional<String> version) {}

  record Project(
      List<String> modules, Map<String, String> properties, List<Dependency> dependencies) {}

  @Test
  void aMavenPom() {
    assertReads(
        Project.class,
        new Project(
            List.of("api"),
            Map.of("maven.compiler.release", "17"),
            List.of(
                new Dependency("a", Optional.of("1.10")), new Dependency("b", Optional.empty()))),
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <project xmlns="http://maven.apache.org/POM/4.0.0"
            xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="a b">
          <modules><module>api</module></modules>
          <properties><maven.compiler.release>17</maven.compiler.release></properties>
          <dependencies>
            <!-- two -->
            <dependency><artifactId>a</artifactId><version>1.10</version></dependency>
            <dependency><artifactId>b</artifactId></dependency>
          </dependencies>
        </project>
        """);
    assertReads(
        Project.class,
        new Project(List.of(), Map.of(), List.of()),
        "<project><modules/><properties/><dependencies>\n</dependencies></project>",
        "<project><properties/></project>");
  }

  record Guid(boolean isPermaLink, String value) {}

  record Item(String title, Guid guid, Optional<String> creator, List<String> category) {}

  record Channel(URI link, List<Item> item) {}

  record Rss(String version, Channel channel) {}

  @Test
  void anRssFeed() {
    Item item = new Item("<b> & c", new Guid(false, "7"), Optional.of("Ann"), List.of("x", "y"));
    assertReads(
        Rss.class,
        new Rss("2.0", new Channel(URI.create("https://example.com/"), List.of(item))),
        """
        <rss version="2.0" xmlns:atom="urn:atom" xmlns:dc="urn:dc">
          <channel>
            <atom:link href="https://example.com/feed" rel="self"/>
            <item>
              <category domain="d">x</category>
              <title><![CDATA[<b>]]> &amp; <!-- split -->c</title>
              <category>y</category>
              <guid isPermaLink="false">7</guid>
              <dc:creator>Ann</dc:creator>
            </item>
            <link>
              https://example.com/
            </link>
          </channel>
        </rss>
        """);
  }

  @RenameAll(Case.PASCAL)
  record Stored(String key, long size, Instant lastModified) {}

  @RenameAll(Case.PASCAL)
  record Listing(boolean isTruncated, List<Stored> contents) {}

  @Test
  void anS3ListingKeepsTheSpacesOfAKey() {
    assertWrites(
        Listing.class,
        new Listing(false, List.of(new Stored(" a ", 3, Instant.EPOCH))),
        "<Listing><IsTruncated>false</IsTruncated><Contents><Key> a </Key><Size>3</Size>"
            + "<LastModified>1970-01-01T00:00:00Z</LastModified></Contents></Listing>");
  }

  record Folders(List<String> prefixes) {}

  @Test
  void eachItemMayHaveAWrapperOfItsOwn() {
    assertReads(
        Folders.class,
        new Folders(List.of("a/", "b/")),
        "<r><prefixes><p>a/</p></prefixes><prefixes><p>b/</p></prefixes></r>");
  }

  sealed interface Reply {}

  record Price(BigDecimal amount) implements Reply {}

  record Fault(String faultstring) implements Reply {}

  record Pending() implements Reply {}

  @RenameAll(Case.PASCAL)
  record Envelope(Reply body) {}

  @Test
  void aSoapReply() {
    assertReads(
        Envelope.class,
        new Envelope(new Price(new BigDecimal("1.50"))),
        "<s:Envelope xmlns:s='urn:soap'><s:Header/><s:Body>"
            + "<m:Price xmlns:m='urn:m'><amount> +1.50 </amount></m:Price></s:Body></s:Envelope>",
        "<s:Envelope xmlns:s='urn:soap'><s:Body s:encodingStyle='e' id='1'>"
            + "<Price><amount>1.50</amount></Price></s:Body></s:Envelope>");
  }

  record Log(List<Reply> replies) {}

  @Test
  void anElementIsNamedAfterItsVariant() {
    assertWrites(Reply.class, new Fault("no"), "<Fault><faultstring>no</faultstring></Fault>");
    assertWrites(Reply.class, new Pending(), "<Pending/>");
    assertReads(
        Log.class,
        new Log(List.of(new Pending(), new Fault("no"))),
        "<log><replies><Pending/><Fault faultstring='no'/></replies></log>",
        "<log><replies>Pending</replies><replies><Fault faultstring='no'/></replies></log>");
    assertThat(problems(Reply.class, "<Fualt><a/></Fualt>"))
        .containsExactly("UNKNOWN_VARIANT $.Fualt 1:1");
  }

  record Edit(Patch<String> note, Optional<Integer> age, Optional<List<String>> tags) {}

  @Test
  void absentEmptyAndNullDiffer() {
    Optional<Integer> none = Optional.empty();
    assertWrites(Edit.class, new Edit(Patch.absent(), none, Optional.empty()), "<Edit/>");
    assertWrites(
        Edit.class,
        new Edit(Patch.of(""), none, Optional.of(List.of())),
        "<Edit><note/><tags/></Edit>");
    assertWrites(
        Edit.class,
        new Edit(Patch.ofNull(), none, Optional.of(List.of(""))),
        "<Edit" + XSI + BC + "><note xsi:nil='true'/><tags bc:type='string'/></Edit>");
    assertReads(Edit.class, new Edit(Patch.absent(), none, Optional.empty()), "<e><age/></e>");
  }

  @DenyUnknown
  record Server(String name, int port, List<Integer> retry, boolean on) {}

  @Test
  void everyProblemHasItsLineAndColumn() {
    String document =
        """
        <server note='port="1"' port="http">
          <retry>1</retry>
          <name>é🚀</name><name>b</name>
          <retry>x</retry>
        </server>
        """;
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      String declaration = "<?xml version='1.0'" + lineEnd + "?>" + lineEnd;
      assertThat(problems(Server.class, declaration + document.replace("\n", lineEnd)))
          .containsExactly(
              "UNKNOWN_FIELD $.note 3:9",
              "INVALID_TYPE $.port 3:25",
              "DUPLICATE_FIELD $.name 5:18",
              "INVALID_TYPE $.retry[1] 6:3",
              "MISSING_FIELD $.on 7:1");
    }
  }

  @Test
  void markupInAStringIsNotDropped() {
    assertThat(problems(Fault.class, "<f><faultstring>a <b>c</b></faultstring></f>"))
        .containsExactly("INVALID_TYPE $.faultstring 1:4");
  }

  @Test
  void aTree() {
    assertThat(REGISTRY.get(Value.class).decode("<r a='1' b='x'><b>07</b><c/><c u='m'>t</c></r>"))
        .hasToString(
            "{\"a\":1,\"@b\":\"x\",\"b\":\"07\",\"c\":[\"\",{\"u\":\"m\",\"#text\":\"t\"}]}");
    assertWrites(
        Value.class,
        Value.object("a b", "1", "c", List.of(2), "d", Map.of()),
        "<root"
            + BC
            + "><entry bc:key='a b' bc:type='string'>1</entry>"
            + "<c bc:type='array'><item>2</item></c><d bc:type='object'/></root>");
  }
}
