package dev.bytecodec.examples.manual;

import dev.bytecodec.Codecs;
import dev.bytecodec.ProblemRenderer;
import dev.bytecodec.Result;
import dev.bytecodec.annotation.DenyUnknown;
import dev.bytecodec.annotation.Required;

/** Every problem of a document, for people. */
final class AllProblems {
  @DenyUnknown
  record Body(byte level, @Required(message = "Please give a name") String name) {}

  public static void main(String[] args) {
    String json =
        """
        {
          "level": 300,
          "nmae": "x"
        }
        """;
    Result<Body> result = Codecs.get(Body.class).tryDecode(json);
    System.out.print(ProblemRenderer.render("body.json", json, result.problems()));
  }

  private AllProblems() {}
}
