package dev.bytecodec.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.ProblemRenderer;
import dev.bytecodec.Result;
import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.Coerce;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/** Decodes, prints and re-encodes orders: two of its own, or those of a file. */
public final class Main {
  static final int BAD_INPUT = 1;
  static final int NO_INPUT = 2;

  private static final String SAMPLE =
      """
      [
        {"id": 1, "placed_at": "2024-02-29T10:15:30+01:00",
         "items": [{"sku": "TEA-7", "quantity": 2, "price": 4.50}],
         "payment": {"method": "card", "last4": "4242"}},
        {"id": 2, "placed_at": "2024-03-01T08:00:00Z", "note": "Ring twice",
         "items": [{"sku": "POT-1", "price": 19.99}],
         "payment": {"days": 30, "method": "invoice"}}
      ]
      """;

  private Main() {}

  /** Takes the name of a file that holds one order or an array of them, or nothing. */
  public static void main(String[] args) {
    // Maven passes null for a property that is not set.
    String file = args.length == 0 || args[0] == null ? "" : args[0];
    int status =
        run(
            file,
            new PrintStream(System.out, true, UTF_8),
            new PrintStream(System.err, true, UTF_8));
    if (status != 0) {
      System.exit(status);
    }
  }

  /** Returns the exit status. */
  static int run(String file, PrintStream out, PrintStream err) {
    byte[] input;
    try {
      input = file.isEmpty() ? SAMPLE.getBytes(UTF_8) : Files.readAllBytes(Path.of(file));
    } catch (IOException | InvalidPathException e) {
      err.println("Cannot read " + file + ": " + reason(e));
      return NO_INPUT;
    }

    // @Coerce takes one bare order as a list of one.
    Result<List<Order>> result = Codecs.get(new TypeRef<@Coerce List<Order>>() {}).tryDecode(input);
    if (!result.isOk()) {
      err.print(ProblemRenderer.render(file, input, result.problems()));
      err.println(
          "Problems: " + result.problems().size() + (result.isTruncated() ? " and more" : ""));
      return BAD_INPUT;
    }

    Codec<Order> codec = Codecs.get(Order.class);
    for (Order order : result.value()) {
      out.println("decoded: " + order);
      out.println("encoded: " + codec.encodeToString(order));
    }
    out.println("Orders: " + result.value().size());
    return 0;
  }

  private static String reason(Exception e) {
    if (e instanceof NoSuchFileException) {
      return "there is no such file";
    }
    return e instanceof AccessDeniedException ? "access is denied" : String.valueOf(e.getMessage());
  }
}
