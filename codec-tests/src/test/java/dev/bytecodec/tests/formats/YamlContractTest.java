package dev.bytecodec.tests.formats;

import dev.bytecodec.yaml.Yaml;
import java.util.List;

/** The contract in YAML. */
class YamlContractTest implements Contract {
  static final Wire WIRE =
      new Wire(
              Yaml.format(),
              StreamPeer.YAML,
              Departure.OPEN_ENDED,
              Departure.RAW_IS_RESPELLED,
              Departure.ENCODING_COMES_FIRST,
              Departure.PROBLEMS_IN_OWN_ORDER)
          .except(
              ShapeContract.Topics.class,
              "{'s':{'topics':['a',2]}}",
              Instead.reads(new ShapeContract.Topics("s", List.of("a", "2"))));

  @Override
  public Wire wire() {
    return WIRE;
  }
}
