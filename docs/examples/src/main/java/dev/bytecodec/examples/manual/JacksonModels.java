package dev.bytecodec.examples.manual;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonRawValue;
import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.DefinitionException;
import dev.bytecodec.jackson.Jackson;
import java.time.LocalDate;

/** Classes that are annotated for Jackson, of which one is refused. */
final class JacksonModels {
  @JsonInclude(Include.NON_NULL)
  record Order(
      @JsonProperty("order_id") long id,
      int quantity,
      String note,
      @JsonFormat(pattern = "dd/MM/yyyy") LocalDate due) {}

  record Page(@JsonRawValue String body) {}

  public static void main(String[] args) {
    CodecRegistry registry = Codecs.builder().dialect(Jackson.version2()).build();
    Codec<Order> codec = registry.get(Order.class);
    Order order = codec.decode("{\"order_id\":7,\"due\":\"29/02/2024\"}");
    System.out.println(codec.encodeToString(order));
    try {
      registry.get(Page.class);
    } catch (DefinitionException e) {
      System.out.println(e.getMessage());
    }
  }

  private JacksonModels() {}
}
