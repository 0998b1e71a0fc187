package dev.bytecodec.internal.bytes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The sizes and call shapes that the speed of JSON rests on. Breaking one changes no result, so no
 * other test would notice. They are read from the class files, and nothing is timed.
 */
class InliningTest {
  /** C1 inlines a method of up to this many bytes, and so does C2 where the call is not hot. */
  private static final int MAX_INLINE_SIZE = 35;

  /** C2 inlines a method of up to this many bytes where the call is hot. */
  private static final int FREQ_INLINE_SIZE = 325;

  private static final String JSON = "dev.bytecodec.internal.json.";

  @Test
  void theLatin1CheckIsInlinedByC1WithItsReadsOfAWideString() throws ClassNotFoundException {
    List<String> holds = instructions(Latin1.class.getName(), "holds");
    assertThat(sizeOf(holds)).isLessThanOrEqualTo(MAX_INLINE_SIZE);
    assertThat(calls(holds, "String.charAt")).isEqualTo(2);
    assertThat(calls(instructions(Latin1.class.getName(), "holdsWithBallast"), "String.charAt"))
        .isEqualTo(5);
    List<String> narrow = instructions(Latin1.class.getName(), "holdsWhileNoneIsWide");
    assertThat(calls(narrow, "String.codePointAt")).isEqualTo(1);
    assertThat(calls(narrow, "String.charAt")).isZero();
  }

  /**
   * C2 does inline a method of a {@code Throwable} into a method that calls it directly. A quick
   * path is also compiled on its own, and would then be too large to inline at a field.
   */
  @ParameterizedTest
  @CsvSource({
    "read.JsonReader,    token,       tokenAfterSpace, read.Spaces",
    "read.CommonNumbers, readInt,     otherInteger,    read.OtherNumbers",
    "read.CommonNumbers, readLong,    otherInteger,    read.OtherNumbers",
    "read.CommonNumbers, readFloating, otherFloating,   read.OtherNumbers",
    "read.KeyGuesses,    takeSpaced, afterSeparator,  read.Spaces",
    "read.StringScanner, read,        decode,          read.StringDecoder"
  })
  void aQuickPathReachesItsRareCaseThroughAWrapper(
      String owner, String quickPath, String wrapper, String rareCases)
      throws ClassNotFoundException {
    Class<?> rare = Class.forName(JSON + rareCases);
    assertThat(OutOfLine.class).isAssignableFrom(rare);
    List<String> quick = instructions(JSON + owner, quickPath);
    assertThat(sizeOf(quick)).isLessThanOrEqualTo(FREQ_INLINE_SIZE);
    assertThat(calls(quick, wrapper)).isPositive();
    assertThat(calls(quick, "/" + rare.getSimpleName() + ".")).isZero();
    List<String> forwarding = instructions(JSON + owner, wrapper);
    assertThat(sizeOf(forwarding)).isLessThanOrEqualTo(MAX_INLINE_SIZE);
    assertThat(calls(forwarding, "/" + rare.getSimpleName() + ".")).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "read.NameFinder",
    "read.Skipper",
    "read.WideStrings",
    "write.IntegerRuns",
    "write.NarrowPrinter",
    "write.StringCopier",
    "write.StringPrinter",
    "write.WidePrinter"
  })
  void loopsStandInSubclassesOfThrowable(String name) throws ClassNotFoundException {
    assertThat(Throwable.class).isAssignableFrom(Class.forName(JSON + name));
  }

  /** Returns the lines that {@code javap} prints for the one method of a name. */
  private static List<String> instructions(String className, String method)
      throws ClassNotFoundException {
    String file = "/" + className.replace('.', '/') + ".class";
    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing);
    ToolProvider.findFirst("javap")
        .orElseThrow()
        .run(out, out, "-c", "-p", String.valueOf(Class.forName(className).getResource(file)));
    List<String> members =
        Pattern.compile("\\R\\R")
            .splitAsStream(listing.toString())
            .filter(member -> member.lines().anyMatch(line -> line.contains(" " + method + "(")))
            .toList();
    assertThat(members).as("the methods %s.%s", className, method).hasSize(1);
    return members.get(0).lines().filter(line -> line.matches(" +\\d+: [a-z].*")).toList();
  }

  /** The last instruction is a return or a throw, of one byte, or a jump of three. */
  private static int sizeOf(List<String> instructions) {
    String last = instructions.get(instructions.size() - 1);
    return Integer.parseInt(last.substring(0, last.indexOf(':')).strip())
        + (last.contains("goto") ? 3 : 1);
  }

  private static long calls(List<String> instructions, String callee) {
    return instructions.stream()
        .filter(line -> line.contains("invoke") && line.contains(callee))
        .count();
  }
}
