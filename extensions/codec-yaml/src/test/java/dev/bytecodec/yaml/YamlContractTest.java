package dev.bytecodec.yaml;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.bytecodec.tck.Contract;
import dev.bytecodec.tck.Departure;
import dev.bytecodec.tck.Instead;
import dev.bytecodec.tck.Wire;
import dev.bytecodec.tck.support.JacksonPeer;
import java.util.List;

/** The contract in YAML. */
class YamlContractTest implements Contract {
  static final ObjectMapper JACKSON = new YAMLMapper();
  static final Wire WIRE =
      new Wire(
              Yaml.format(),
              new JacksonPeer(JACKSON),
              Departure.OPEN_ENDED,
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
}
