package dev.bytecodec.examples.manual;

import dev.bytecodec.Codecs;
import dev.bytecodec.Problem;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;

/** Jakarta constraints, checked while decoding. */
final class JakartaRules {
  record SignUp(@NotBlank @Size(max = 40) String name, @Min(18) int age) {}

  public static void main(String[] args) {
    for (Problem p : Codecs.get(SignUp.class).tryDecode("{\"name\":\" \",\"age\":17}").problems()) {
      System.out.println(p.path() + " " + p.code() + ": " + p.message());
    }
  }

  private JakartaRules() {}
}
