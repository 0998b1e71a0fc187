package dev.bytecodec.examples.properties;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.tck.Contract;
import dev.bytecodec.tck.Departure;
import dev.bytecodec.tck.Instead;
import dev.bytecodec.tck.Wire;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The example format is held to the contract of every format. */
class PropertiesContractTest implements Contract {
  private static final Wire WIRE =
      new Wire(
              new PropertiesFormat(),
              new JdkPeer(),
              Departure.MAP_AT_ROOT,
              Departure.OPEN_ENDED,
              Departure.BYTES_ARE_TEXT,
              Departure.RAW_IS_RESPELLED,
              Departure.ENCODING_COMES_FIRST,
              Departure.PROBLEMS_IN_OWN_ORDER)
          .except(
              Topics.class,
              "{'s':{'topics':['a',2]}}",
              Instead.reads(new Topics("s", List.of("a", "2"))));

  @Override
  public Wire wire() {
    return WIRE;
  }

  /** Two files in a row are one, whose keys are repeated. */
  @Override
  @Test
  public void oneDocumentOnly() {
    Wire.assertProblems(
        WIRE.codec(Body.class),
        "level=1\nname=a\n".repeat(2).getBytes(UTF_8),
        "DUPLICATE_FIELD $.level",
        "DUPLICATE_FIELD $.name");
  }
}
