package dev.bytecodec.tests.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.DecodeException;
import dev.bytecodec.Problem;
import dev.bytecodec.Result;
import dev.bytecodec.json.Json;
import dev.bytecodec.tck.support.Sources;
import java.io.IOException;
import java.lang.reflect.Type;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Random values of random types are written as their definitions say, and read back from any
 * spelling. {@code -Dmodel.seeds} and {@code -Dmodel.firstSeed} choose other programs.
 */
class RandomTypesTest {
  private static final long FIRST_SEED = Long.getLong("model.firstSeed", 0);
  private static final long SEEDS = Long.getLong("model.seeds", 40);
  private static final int BATCH = 20;
  private static final int VALUES = 25;
  private static final int RECURSIONS = 3;

  private static final CodecRegistry STRICT = Codecs.builder().build();

  /** Its settings take other paths through the library, and change the meaning of no sample. */
  private static final CodecRegistry TOLERANT =
      Codecs.builder().format(Json.lenient()).ignoreCase().lastWins().build();

  /** A token of JSON. No generated string has a quote in it. */
  private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[\\w.-]+|\\S");

  private static final List<String> INTRUDERS =
      List.of("", "null", "1.5", "\"x\"", "[]", "{}", "true", "7");

  @TestFactory
  Stream<DynamicTest> eachProgramKeepsItsValues(@TempDir Path folder) {
    long end = FIRST_SEED + SEEDS;
    return LongStream.iterate(FIRST_SEED, from -> from < end, from -> from + BATCH)
        .mapToObj(
            from ->
                dynamicTest(
                    "seeds from " + from,
                    () ->
                        checkBatch(
                            LongStream.range(from, Math.min(from + BATCH, end))
                                .mapToObj(Program::new)
                                .toList(),
                            folder.resolve("batch" + from))));
  }

  private static void checkBatch(List<Program> programs, Path folder) throws IOException {
    Sources sources = new Sources();
    programs.forEach(program -> sources.add(program.className, program.source()));
    try (URLClassLoader loader = Sources.loader(sources.compileTo(folder))) {
      assertAll(
          programs.stream()
              .map(
                  program ->
                      () -> {
                        try {
                          check(program, loader.loadClass(program.className));
                        } catch (AssertionError | RuntimeException | LinkageError e) {
                          throw new AssertionError(e + "\nin " + program.source(), e);
                        }
                      }));
    }
  }

  private static void check(Program program, Class<?> outer) {
    Random random = program.random;
    CodecRegistry registry = random.nextInt(3) == 0 ? TOLERANT : STRICT;
    for (int round = 0; round < VALUES; round++) {
      Draw draw = new Draw(random, outer, new AtomicInteger(random.nextInt(RECURSIONS + 1)));
      Codec<Object> codec = registry.get((Type) draw.nested("Root"));
      Sample sample = program.root.sample(draw);
      String written = sample.wire().written();
      assertThat(codec.encodeToString(sample.value())).isEqualTo(written);
      for (String document :
          List.of(written, sample.wire().respelled(random), sample.wire().respelled(random))) {
        assertThat(codec.tryDecode(document).problems()).as(() -> document).isEmpty();
        assertThat(codec.decode(document)).as(() -> document).isEqualTo(sample.value());
        checkCorrupted(codec, corrupted(document, random));
      }
    }
  }

  /** Both ways of decoding agree on it, and whatever is accepted can be written and read again. */
  private static void checkCorrupted(Codec<Object> codec, String document) {
    Result<Object> result = assertDoesNotThrow(() -> codec.tryDecode(document), document);
    if (result.isOk()) {
      assertThat(codec.decode(codec.encode(result.value())))
          .as(() -> document)
          .isEqualTo(result.value());
    } else {
      Problem first =
          assertThrows(DecodeException.class, () -> codec.decode(document)).problems().get(0);
      assertThat(result.problems())
          .as(() -> document)
          .extracting(Problem::kind, Problem::path)
          .contains(tuple(first.kind(), first.path()));
    }
  }

  /** Replaces a few tokens, mostly such that the document stays well-formed. */
  private static String corrupted(String document, Random random) {
    List<String> tokens =
        new ArrayList<>(TOKEN.matcher(document).results().map(MatchResult::group).toList());
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      int at = random.nextInt(tokens.size());
      List<String> pool = random.nextBoolean() ? INTRUDERS : tokens;
      if (!"{}[],:".contains(tokens.get(at)) || random.nextInt(8) == 0) {
        tokens.set(at, pool.get(random.nextInt(pool.size())));
      }
    }
    return String.join("", tokens);
  }
}
