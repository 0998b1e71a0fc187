package dev.bytecodec.xml;

import dev.bytecodec.tck.Contract;
import dev.bytecodec.tck.Departure;
import dev.bytecodec.tck.Instead;
import dev.bytecodec.tck.Wire;
import java.util.List;
import org.junit.jupiter.api.Test;

/** XML is held to the contract. */
class XmlContractTest implements Contract {
  private static final Wire WIRE =
      new Wire(Xml.format(), new XmlPeer(), Departure.BYTES_ARE_TEXT, Departure.RAW_IS_RESPELLED)
          // Text is a number or a string as the type wants.
          .except(
              Release.class,
              "{'version':{'major':1,'minor':'2'},'channel':null}",
              Instead.reports("MISSING_FIELD $.version.patch", "INVALID_TYPE $.channel"))
          .except(
              Topics.class,
              "{'s':{'topics':['a',2]}}",
              Instead.reads(new Topics("s", List.of("a", "2"))))
          // The root is the variant, so a second variant is a second root.
          .except(Paint.class, "{'Grey':7,'Hsv':[]}", Instead.reports("SYNTAX $"));

  @Override
  public Wire wire() {
    return WIRE;
  }

  /** All does but the control characters. */
  @Override
  @Test
  public void everyTypeAndFeatureComesBack() {
    assertSampleComesBackInPart(
        "$.scalars.strings[3]", json -> json.replaceAll("\\\\(b|f|u00[01].)", ""));
  }
}
