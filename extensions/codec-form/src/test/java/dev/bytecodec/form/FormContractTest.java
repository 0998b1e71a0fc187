package dev.bytecodec.form;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codecs;
import dev.bytecodec.tck.Contract;
import dev.bytecodec.tck.Departure;
import dev.bytecodec.tck.Instead;
import dev.bytecodec.tck.Subject;
import dev.bytecodec.tck.Wire;
import dev.bytecodec.value.Value;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Forms are held to the contract. */
class FormContractTest implements Contract {
  private static final Wire WIRE =
      new Wire(
              Form.format(),
              new FormPeer(),
              Departure.BYTES_ARE_TEXT,
              Departure.RAW_IS_RESPELLED,
              Departure.OPEN_ENDED,
              Departure.ENCODING_COMES_FIRST)
          // Text is a number or a string as the type wants, and a bare key is "" where not null.
          .except(
              Release.class,
              "{'version':{'major':1,'minor':'2'},'channel':null}",
              Instead.reports("MISSING_FIELD $.version.patch"))
          .except(
              Topics.class,
              "{'s':{'topics':['a',2]}}",
              Instead.reads(new Topics("s", List.of("a", "2"))));

  @Override
  public Wire wire() {
    return WIRE;
  }

  /** All does but an empty object in a tree. */
  @Override
  @Test
  public void everyTypeAndFeatureComesBack() {
    assertSampleComesBackInPart(
        "$.dynamic.tree.a", json -> json.replaceAll("(?<=null\\]),\"a\":\\{}", ""));
  }

  /** It is, unless it has an empty object. */
  @Override
  @Test
  public void aTreeFromJsonIsUnchanged() {
    Subject<Value> subject = WIRE.subject(Value.class);
    String json = "{\"a\":[1.5,1.10,-0.0,1E+400,18446744073709551616,null,true,\"1\"],\"\":[]}";
    Value tree = Codecs.get(Value.class).decode(json);
    assertThat(subject.decode(subject.encode(tree))).hasToString(json);
    assertThat(subject.assertUnwritable(Value.object("a", Value.object()), "$.a"))
        .hasMessageContaining("empty object");
  }

  /** Two forms in a row are one, whose keys are repeated. */
  @Override
  @Test
  public void oneDocumentOnly() {
    assertThat(WIRE.codec(Body.class).tryDecode("level=1&name=a&level=1&name=a").problems())
        .extracting(problem -> problem.kind() + " " + problem.path())
        .containsExactly("DUPLICATE_FIELD $.level", "DUPLICATE_FIELD $.name");
  }
}
