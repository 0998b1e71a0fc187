package dev.bytecodec.tests.fuzz;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import dev.bytecodec.Limits;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A document as Jackson reads it: the second opinion on what is JSON, and on what it means.
 *
 * <p>Jackson is kept from the places where it is known to differ. It lets some malformed UTF-8
 * pass, so it is given text that the JDK decoded without loss. It has limits of its own, which are
 * lifted. It reads no value or several without complaint, so they are counted here. Numbers stay
 * text, since it cannot convert them all.
 */
record Reading(List<Token> tokens, int depth) {
  record Token(JsonToken kind, String text) {
    boolean means(Token other) {
      if (!kind.isNumeric() || !other.kind.isNumeric() || equals(other)) {
        return equals(other);
      }
      return isZero()
          ? other.isZero()
          : new BigDecimal(text).compareTo(new BigDecimal(other.text)) == 0;
    }

    /** Zero may have an exponent that no {@code BigDecimal} holds. */
    private boolean isZero() {
      return text.matches("-?[0.]+([eE].*)?");
    }
  }

  private static final List<Charset> ENCODINGS =
      List.of(UTF_8, UTF_16BE, UTF_16LE, Charset.forName("UTF-32BE"), Charset.forName("UTF-32LE"));
  private static final JsonFactory STRICT = factory().build();
  private static final JsonFactory LENIENT =
      factory()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();

  private static final Pattern STRING_OR_COMMENT =
      Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|(//[^\\r\\n]*+|/\\*.*?\\*/)", Pattern.DOTALL);

  private static final Pattern ESCAPE =
      Pattern.compile("\\\\(?:u([dD][89a-fA-F]\\p{XDigit}{2})|.)");

  private static JsonFactoryBuilder factory() {
    int any = Integer.MAX_VALUE;
    return new JsonFactoryBuilder()
        .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
        .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
        .streamReadConstraints(
            StreamReadConstraints.builder()
                .maxNestingDepth(any)
                .maxNumberLength(any)
                .maxNameLength(any)
                .build())
        .streamWriteConstraints(StreamWriteConstraints.builder().maxNestingDepth(any).build());
  }

  /** Returns the reading of exactly one JSON document, in any Unicode encoding. */
  static Optional<Reading> strict(byte[] input) {
    return texts(input).flatMap(text -> read(STRICT, text).stream()).findFirst();
  }

  /**
   * As {@link #strict}, with comments and trailing commas. Jackson refuses a control character in a
   * comment, and a comment right after a number that is the whole document, so it is given neither.
   */
  static Optional<Reading> lenient(byte[] input) {
    return texts(input)
        .map(Reading::withTameComments)
        .flatMap(text -> read(LENIENT, text).stream())
        .findFirst();
  }

  private static String withTameComments(String text) {
    return STRING_OR_COMMENT
        .matcher(text)
        .replaceAll(
            match ->
                match.group(1) == null
                    ? "$0"
                    : " "
                        + Matcher.quoteReplacement(match.group().replaceAll("[\\x00-\\x1f]", " ")));
  }

  private static Stream<String> texts(byte[] input) {
    return ENCODINGS.stream().flatMap(encoding -> decode(input, encoding).stream());
  }

  private static Optional<String> decode(byte[] input, Charset encoding) {
    byte[] mark = "\uFEFF".getBytes(encoding);
    boolean marked = Arrays.equals(mark, Arrays.copyOf(input, Math.min(mark.length, input.length)));
    byte[] body = Arrays.copyOfRange(input, marked ? mark.length : 0, input.length);
    String text = new String(body, encoding);
    return Arrays.equals(text.getBytes(encoding), body) ? Optional.of(text) : Optional.empty();
  }

  /**
   * Jackson refuses the escape of half a pair, which the grammar allows, but takes the half itself.
   */
  private static String withPlainSurrogates(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            match ->
                match.group(1) == null
                    ? "$0"
                    : Character.toString(Integer.parseInt(match.group(1), 16)));
  }

  private static Optional<Reading> read(JsonFactory factory, String text) {
    List<Token> tokens = new ArrayList<>();
    int deepest = 0;
    try (JsonParser parser = factory.createParser(withPlainSurrogates(text))) {
      do {
        JsonToken kind = parser.nextToken();
        if (kind == null) {
          return Optional.empty();
        }
        tokens.add(new Token(kind, parser.getText()));
        deepest = Math.max(deepest, parser.getParsingContext().getNestingDepth());
      } while (!parser.getParsingContext().inRoot());
      return parser.nextToken() == null
          ? Optional.of(new Reading(tokens, deepest))
          : Optional.empty();
    } catch (IOException refused) {
      return Optional.empty();
    }
  }

  /**
   * Returns whether both have the same tokens in the same order, with numbers compared by value.
   */
  boolean means(Reading other) {
    return tokens.size() == other.tokens.size()
        && IntStream.range(0, tokens.size())
            .allMatch(i -> tokens.get(i).means(other.tokens.get(i)));
  }

  /**
   * Returns whether the document is nested too deeply, or has too long a number, for the default
   * limits.
   */
  boolean isTooLarge() {
    return depth > Limits.defaults().maxDepth()
        || numbers().anyMatch(number -> number.length() > Limits.defaults().maxNumberLength());
  }

  /**
   * Returns whether a number has an exponent so large that, with its digits, it may pass the
   * default limit.
   */
  boolean hasLargeExponent() {
    return numbers().anyMatch(number -> number.matches(".*[eE][-+]?0*(9\\d{3}|[1-9]\\d{4,})"));
  }

  private Stream<String> numbers() {
    return tokens.stream().filter(token -> token.kind().isNumeric()).map(Token::text);
  }

  /** Returns the same document as Jackson writes it: indented, and in ASCII. */
  byte[] respelled() {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = STRICT.createGenerator(text).useDefaultPrettyPrinter()) {
      for (Token token : tokens) {
        switch (token.kind()) {
          case START_OBJECT -> out.writeStartObject();
          case END_OBJECT -> out.writeEndObject();
          case START_ARRAY -> out.writeStartArray();
          case END_ARRAY -> out.writeEndArray();
          case FIELD_NAME -> out.writeFieldName(token.text());
          case VALUE_STRING -> out.writeString(token.text());
          default -> out.writeRawValue(token.text());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString().getBytes(UTF_8);
  }
}
