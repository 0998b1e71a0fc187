package dev.bytecodec.tests.properties;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Random;

/** Jackson as the oracle of what a document means. */
final class Jackson {
  static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
          .build();

  private Jackson() {}

  /** Returns a random spelling of a shipment, half of the time with another as an unknown field. */
  static byte[] document(Shipment shipment, Random random) {
    ObjectNode tree = MAPPER.valueToTree(shipment);
    if (random.nextBoolean()) {
      tree.set("_" + new Scalars(random).text(), tree.deepCopy());
    }
    return Respeller.respell(tree, random);
  }
}
