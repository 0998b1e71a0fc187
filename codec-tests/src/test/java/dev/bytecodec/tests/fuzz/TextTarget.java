package dev.bytecodec.tests.fuzz;

import static dev.bytecodec.tests.fuzz.Laws.require;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.EncodeException;
import dev.bytecodec.Limits;
import dev.bytecodec.ProblemRenderer;
import dev.bytecodec.Result;
import dev.bytecodec.form.Form;
import dev.bytecodec.spi.Format;
import dev.bytecodec.tck.internal.InputPath;
import dev.bytecodec.tck.support.Library;
import dev.bytecodec.tests.golden.Catalog;
import dev.bytecodec.toml.Toml;
import dev.bytecodec.value.Value;
import dev.bytecodec.xml.Xml;
import dev.bytecodec.yaml.Yaml;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * The readers of the text formats other than JSON. Each input is skipped, read as a tree and read
 * by generated code.
 */
@SuppressWarnings("ImmutableEnumChecker") // Registries are immutable.
enum TextTarget {
  YAML(
      Yaml.format(),
      """
      %YAML 1.1
      %TAG !e! tag:yaml.org,2002:
      ---
      base: &b {x: 0644, y: [~, .inf, 0x1F, 1_000, yes, 2001-12-14]}
      copy: {<<: [*b, *b], z: !e!str 1, w: !!binary AQID}
      ? key
      : - |+
          text
        - >-
          folded
        - "\\u00e9\\n" # comment
      ...
      """),
  TOML(
      Toml.format(),
      """
      a.b."c d" = [1_000, 0xFF, 0o7, 0b1, -inf, 1e3, 'x', {k.l = true}] # comment
      t = [1979-05-27T07:32:00.5-07:00, 1979-05-27 07:32:00, 1979-05-27, 07:32:00]
      s = \"""
      one \\
        two \\u00e9\"""
      [[e.f]]
      r = '''raw'''
      [e.f.g]
      [[e.f]]
      """),
  XML(
      Xml.format(),
      """
      <?xml version="1.0" encoding="UTF-8"?><!-- comment --><?pi data?>
      <r xmlns="urn:a" xmlns:p="urn:b" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" p:k="1">
        <a xsi:nil="true"/><p:a xml:space="preserve"> &amp;&#233;<![CDATA[<x>]]></p:a>text<a k='2'/>
      </r>
      """),
  FORM(Form.format(), "a=1&a=2&b[]=x+y&b[]=%C3%A9&c[0][k]=on&c[1].k=&d.e[f]=1.5&g&%5Bh%5D=;");

  /** To it, every key is unknown. */
  record Blank() {}

  private final CodecRegistry registry;

  /** Output may be longer or deeper than its input. */
  private final CodecRegistry roomy;

  /** A document with syntax that this library does not write. */
  private final String handwritten;

  TextTarget(Format format, String handwritten) {
    Limits wide =
        Limits.defaults().withMaxDepth(2_000).withMaxNumberLength(20_000).withMaxExponent(20_000);
    this.registry = Codecs.builder().format(format).build();
    this.roomy = Codecs.builder().format(format).limits(wide).build();
    this.handwritten = handwritten;
  }

  /** Returns the catalog as it was released, each of its parts, and a handwritten document. */
  List<byte[]> seeds() throws IOException {
    String file = "release/1/catalog." + name().toLowerCase(Locale.ROOT);
    byte[] stored = Files.readAllBytes(Library.locationOf(Laws.class.getName()).resolve(file));
    Codec<Catalog> codec = registry.get(Catalog.class);
    Catalog all = codec.decode(stored);
    List<byte[]> seeds = new ArrayList<>(List.of(stored, handwritten.getBytes(UTF_8)));
    for (Catalog part :
        List.of(
            new Catalog(all.scalars(), null, null, null, null, null),
            new Catalog(null, all.times(), null, null, null, null),
            new Catalog(null, null, all.containers(), null, null, null),
            new Catalog(null, null, null, all.variants(), null, null),
            new Catalog(null, null, null, null, all.structs(), null),
            new Catalog(null, null, null, null, null, all.dynamic()))) {
      seeds.add(codec.encode(part));
    }
    return seeds;
  }

  /** Checks one input, and returns whether it was accepted as a catalog. */
  boolean check(byte[] input) {
    check(Blank.class, input);
    check(Value.class, input);
    return check(Catalog.class, input);
  }

  private <T> boolean check(Class<T> type, byte[] input) {
    Codec<T> codec = registry.get(type);
    Codec<T> json = Codecs.get(type);
    Result<T> result = Proportion.tryDecode(codec, input);
    Laws.checkDecodeAgrees(codec, input, result, (a, b) -> isSame(json, a, b));
    require(
        InputPath.RANGE_AMONG_CONTINUATIONS
            .tryDecode(codec, input)
            .problems()
            .equals(result.problems()),
        "the bytes around a range do not count",
        result);
    if (result.isOk()) {
      checkComesBack(roomy.get(type), json, result.value());
    } else {
      Laws.checkList(input, result, !BinaryTarget.isFatal(result));
      require(
          !ProblemRenderer.render("input", input, result.problems()).isEmpty(),
          "problems are rendered");
    }
    return result.isOk();
  }

  /** Each of these formats lacks a way to write some values, and refuses those. */
  private static <T> void checkComesBack(Codec<T> codec, Codec<T> json, T value) {
    byte[] written;
    try {
      written = codec.encode(value);
    } catch (EncodeException refused) {
      return;
    }
    Result<T> again = codec.tryDecode(written);
    require(
        again.isOk() && isSame(json, again.value(), value),
        "a value comes back from its encoding",
        value,
        new String(written, UTF_8),
        again);
  }

  /** An {@code Object} may hold a byte array, and a raw value may be spelled anew. */
  private static <T> boolean isSame(Codec<T> json, T a, T b) {
    try {
      return a.equals(b) || Arrays.equals(json.encode(a), json.encode(b));
    } catch (EncodeException notFinite) {
      return a.toString().equals(b.toString());
    }
  }
}
