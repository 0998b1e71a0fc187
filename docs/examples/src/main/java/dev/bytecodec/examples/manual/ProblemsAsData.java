package dev.bytecodec.examples.manual;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.Problem;
import dev.bytecodec.TypeRef;
import dev.bytecodec.json.Json;
import java.util.List;

/** Problems as an error body, with and without the input. */
final class ProblemsAsData {
  record Login(int pin) {}

  public static void main(String[] args) {
    String json = "{\"pin\":\"secret\"}";
    Codec<List<Problem>> errorBody =
        Codecs.builder()
            .format(Json.strict().pretty())
            .build()
            .get(new TypeRef<List<Problem>>() {});
    System.out.println(
        errorBody.encodeToString(Codecs.get(Login.class).tryDecode(json).problems()));

    CodecRegistry discreet = Codecs.builder().hideInput().build();
    System.out.println(discreet.get(Login.class).tryDecode(json).problems());
  }

  private ProblemsAsData() {}
}
